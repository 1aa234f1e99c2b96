import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, goTo, openLive, press, row, see, signIn, submit } from "./steps.ts";

const { owner, support, auditor } = DEMO_ACCOUNTS;
const reason = { Reason: "Moved on." };

/** Support has made two keys, and the owner has their page open. */
async function start(t: TestContext) {
  const site = await startConsole(t);
  const { api } = await site.demo.signIn(support);
  const { id } = await api.read<{ id: string }>("/api/v1/auth/me");
  await site.master.post(`${ADMIN}/operators/${id}/grant`, { scopes: ["admin.keys.manage"] });
  for (const name of ["Help desk", "Script"]) {
    await api.with({ "x-brand-id": "1" }).create(`${ADMIN}/keys`, { name, role: "support" });
  }
  return { ...site, page: await site.open(owner, `/admin/operators/${id}`) };
}

test("disabling offers to revoke their keys, and their open tab goes to sign-in", async (t) => {
  const { page, visit } = await start(t);
  const { page: theirs } = await openLive(visit, support, "/admin/payments");

  await press(page, "Disable");
  await dialog(page).getByLabel("Help desk").uncheck();
  await submit(page, "Disable", reason);
  await see(page, "Not signed in anywhere.");
  await goTo(page, "API keys");
  await see(row(page, "Script"), "Revoked");
  await see(row(page, "Help desk"), `${support.email} Has left`);

  await see(theirs, "This account is disabled.");
  assert.equal(await theirs.getByRole("navigation").count(), 0);
  await theirs.reload();
  await signIn(theirs, auditor);
  await see(theirs, auditor.email);
});

test("leaving shows all that they can reach, and ends it", async (t) => {
  const { page } = await start(t);

  await press(page, "End all access");
  for (const text of ["9 scopes", "1 session", "2 working keys", "Script (Support, in Default)"]) {
    await see(dialog(page), text);
  }
  await submit(page, "End all access", reason);

  await see(page, "None that still works.");
  await see(page, "Not signed in anywhere.");
});
