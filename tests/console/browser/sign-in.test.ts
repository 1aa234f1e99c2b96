import assert from "node:assert/strict";
import { test } from "node:test";

import { MINUTE } from "../../simulators/clock.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { goTo, press, see, settled, signIn } from "./steps.ts";

const { owner, support, stranger } = DEMO_ACCOUNTS;

test("without a session there is only the sign-in page, which leads back to the link", async (t) => {
  const { demo, visit } = await startConsole(t);
  const page = await visit("/admin/webhooks?status=held");
  await see(page, "Sign in to Bursar");
  assert.equal(await page.getByRole("navigation").count(), 0);
  assert.equal(await page.getByText("SANDBOX").count(), 0);

  await signIn(page, support);
  await page.getByRole("heading", { name: "Webhook log" }).waitFor();
  assert.equal(page.url(), `${demo.url}/admin/webhooks?status=held&brand=1`);
  assert.match(await page.evaluate<string>("document.cookie"), /^bursar_csrf=\w+$/);

  await press(page, "Sign out");
  await see(page, "Sign in to Bursar");
  assert.equal((await page.request.get("/api/v1/auth/me")).status(), 401);
});

test("someone who is not on the allowlist is told so", async (t) => {
  const { visit } = await startConsole(t);
  const page = await visit("/admin");
  await signIn(page, stranger);
  await see(page, "Ask an administrator to add it to the allowlist");
});

test("an expired token is refreshed once, unnoticed", async (t) => {
  const { demo, open } = await startConsole(t);
  const page = await open(owner, "/admin/brands");
  await settled(page);
  const refreshes: number[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith("/auth/refresh")) refreshes.push(response.status());
  });
  await demo.shiftClock(16 * MINUTE);

  // This page makes two requests at once.
  await goTo(page, "Products and plans");
  await see(page, "regional_owner");
  assert.deepEqual(refreshes, [200]);
});

test("an ended session goes to sign-in, and comes back to the same page", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(support, "/admin/payments");
  const { id } = (await (await page.request.get("/api/v1/auth/me")).json()) as { id: string };
  assert.equal((await master.post(`/api/v1/users/${id}/sign-out`)).status, 200);

  // Nothing is clicked: the feed closes, and that is how the page finds out.
  await see(page, "Your session has ended");
  await signIn(page, support);
  await page.getByRole("heading", { name: "Payments" }).waitFor();
});
