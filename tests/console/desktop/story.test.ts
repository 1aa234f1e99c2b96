import assert from "node:assert/strict";
import { test } from "node:test";

import { DEMO_ACCOUNTS } from "../../../devkit/demo/operators.ts";
import { FIRST_MONTH, FREE } from "../../harness/index.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { Computer } from "./harness/computer.ts";
import { startSite } from "./harness/site.ts";

const { owner, support, auditor } = DEMO_ACCOUNTS;
const SCOPE = "admin.subscriptions.refund";
const WARNING = "The audit log has been altered";

interface ReviewItem {
  entry: { action: string; actor: { id: string }; changes: unknown };
  review: unknown;
}

test("a day at the desk, from signing in to a forged audit log", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  const { master, db } = site.bursar;
  const operator = async (email: string) => {
    type Operator = { id: string; email: string; grants: { scope: string }[] };
    const operators = await master.list<Operator>(`${ADMIN}/operators`);
    return operators.find((it) => it.email === email) ?? assert.fail(email);
  };
  let app = await site.arrive(computer);

  await t.test("the owner finds a held event and replays it", async () => {
    const metadata: Record<string, string> = { plan: CITIZEN.code };
    const invoice = site.btcpay.createInvoice({ price: CITIZEN.price, metadata });
    await site.btcpayHook.send(invoice.settle());
    assert.deepEqual(await site.verdicts(), ["no_player"]);
    metadata.player = "player-1";
    await site.expectStanding("player-1", FREE);

    await app.click("Webhook log");
    await app.clickAt('//main//a[contains(@href, "status=held")]');
    await app.click("InvoiceSettled");
    await app.waitFor("Attempts");
    await app.click("Replay");
    await app.waitFor("Replay this event?");
    await app.click("Replay");
    await app.waitFor("The event was applied.");
    await site.expectStanding("player-1", FIRST_MONTH);
  });

  await t.test("sees a deposit arrive in the sidebar, through the live feed", async () => {
    const deposit = { player: "player-1", amount: CITIZEN.price, reference: "bank-1" };
    await master.create("/api/v1/deposits", deposit);
    await app.waitFor(/Deposits\s+1/, "nav[aria-label=Main]");
    // With no socket that stays open, the app would have tried several times by now.
    assert.equal(site.traffic.sockets, 1);
  });

  await t.test("grants a scope", async () => {
    const holdsIt = async () =>
      (await operator(support.email)).grants.some((it) => it.scope === SCOPE);
    assert.equal(await holdsIt(), false);
    await app.click("Scopes");
    await app.clickAt(`//input[@aria-label = "${SCOPE} for ${support.email}"]`);
    await app.click("Review 1 change");
    await app.fill("Reason", "Covers refunds this week.");
    await app.click("Apply changes");
    await app.click("Done");
    assert.equal(await holdsIt(), true);
  });

  await t.test("which a second operator acknowledges", async () => {
    await app.click("Sign out");
    await site.signIn(computer, app, auditor);
    await app.click("Review queue");
    await app.clickAt('(//ul[@aria-label = "Actions"]//button)[last()]');
    await app.waitFor("Covers refunds this week.");
    await app.clickAt(`//button[normalize-space() = "Acknowledge"]`);
    await app.waitFor("Acknowledged.");

    const reviewed = await master.list<ReviewItem>(`${ADMIN}/review-queue`, {
      state: "acknowledged",
    });
    assert.deepEqual(
      reviewed.map(({ entry }) => [entry.action, entry.actor.id]),
      [["scope.grant", (await operator(owner.email)).id]],
    );
    assert.match(JSON.stringify(reviewed[0]?.review), RegExp((await operator(auditor.email)).id));
  });

  await t.test("the log verifies", async () => {
    await site.bursar.settle();
    await app.click("Audit log");
    await app.click("Verify the whole log");
    await app.waitFor(`Entries checked: ${await db.count("audit_entries")}.`);
    assert.ok(!(await app.text()).includes(WARNING));
  });

  await t.test("until the database is altered", async () => {
    await db.query("DROP TRIGGER audit_entries_no_update");
    const [edited] = await db.query<{ seq: number }>(
      `UPDATE audit_entries SET entry = replace(entry, ?, 'admin.players.view')
       WHERE action = 'scope.grant' AND entry LIKE '%Covers refunds%' RETURNING seq`,
      SCOPE,
    );
    assert.ok(edited);
    await app.click("Verify the whole log");
    await app.waitFor(WARNING);
    await app.click("Overview");
    await app.waitFor(`Entry ${edited.seq} was edited`, "[role=alert]");
  });

  await t.test("the warning outlasts a restart, and goes only when it is settled", async () => {
    app = await computer.openApp();
    await app.waitFor("This server's audit log cannot be trusted");
    await site.signIn(computer, app, auditor);
    await app.waitFor(WARNING);

    await app.click("Settle");
    await app.fill("Reason", "Reported to the owner.");
    await app.click("Accept the log");
    await app.click("Audit log");
    await app.waitFor("1 settled warning");
    assert.ok(!(await app.text()).includes(WARNING));
  });
});
