/** A player's data can be exported, and erased from everywhere. */

import assert from "node:assert/strict";
import { createDecipheriv } from "node:crypto";
import { test, type TestContext } from "node:test";

import { type Answer, expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import type { Bursar } from "../../harness/bursar.ts";
import { API, configure, expectSoundLedger, game } from "../../harness/game.ts";
import { Office } from "../../harness/office.ts";
import { ADMIN, CITIZEN, openShop } from "../../harness/shop.ts";
import { withByteChanged } from "../../harness/tampering.ts";
import { expectSound } from "../../harness/verifier.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { account } from "../../simulators/openid/accounts.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { PERSONAL_DATA } from "../samples.ts";

/** It is in every personal thing that is said of the player `p1`. */
const MARK = "lovelace";
const P1 = `${ADMIN}/players/p1`;

async function start(t: TestContext) {
  const office = await Office.start(t);
  const { bursar, master } = office;
  const paypal = await PayPal.start(bursar.network, bursar.clock, "live");
  const shop = await openShop(office, paypal, new BtcPay(bursar.network, bursar.clock));
  const tools = game(master);
  const once = master.with({ "idempotency-key": "a" });
  const email = `${MARK}@example.com`;

  await once.create(`${ADMIN}/players`, { id: "p1", name: `Ada ${MARK}`, email });
  await tools.player("old", "3.00", { name: `Old ${MARK}` });
  await tools.act("players/old/merge", { into: "p1" });
  await tools.player("p2", undefined, { name: "Grace Hopper" });

  const terms = { planId: CITIZEN.paypal_plan_id, price: CITIZEN.price };
  const subscription = paypal.subscribe({ ...terms, player: "p1", payerId: MARK });
  const activation = subscription.activate();
  const sale = subscription.charge();
  await shop.paypalHook.send(activation, sale.complete(), subscription.cancel());
  await shop.paypalHook.send({ ...activation, id: "WH-OTHER", event_type: "SOMETHING.NEW" });
  const damaged = paypal.sign({ ...activation, id: "WH-BAD" });
  expectStatus(
    await shop.paypalHook.deliver(withByteChanged(damaged, damaged.body.indexOf("WH-BAD") + 4)),
    401,
  );

  const subject = { office, player: "p1", other: "p2", mark: MARK };
  for (const { store } of PERSONAL_DATA) await store(subject);
  await configure(master, { account_policy: { enabled: true } });
  const own = await office.visitor(account(email));
  const { token } = (await own.post<{ token: string }>(`${API}/account/claim-token`)).body;
  expectStatus(await own.post(`${API}/account/claim`, { token, player: "p1" }), 200);
  await bursar.runJobs();
  return { bursar, master, shop, sale, activation, own, ...tools };
}

/** The tables in which the text appears, in the clear or encrypted. */
async function tablesWith(text: string, bursar: Bursar): Promise<string[]> {
  const key = Buffer.from(bursar.secrets.ENCRYPTION_KEYS, "hex");
  const open = (value: unknown) => {
    if (typeof value !== "string" || !value.startsWith("aesgcm:v1:")) return value;
    const bytes = Buffer.from(value.split(":")[3] ?? "", "base64");
    return createDecipheriv("aes-256-gcm", key, bytes.subarray(0, 12))
      .update(bytes.subarray(12, -16))
      .toString();
  };
  const has = (row: object) =>
    Object.values(row).some((it) => String(open(it)).toLowerCase().includes(text));
  return Object.entries(await bursar.db.dump()).flatMap(([table, rows]) =>
    rows.some(has) ? table : [],
  );
}

test("erasure leaves nothing personal in any table, and the books and the audit chain whole", async (t) => {
  const { bursar, master, shop, sale, activation, own, act, balance } = await start(t);
  const tables = ["idempotency_keys", "players", "users", "webhook_events"];
  assert.deepEqual(
    await tablesWith(MARK, bursar),
    [...tables, ...PERSONAL_DATA.flatMap((it) => it.tables)].sort(),
  );
  const books = async () => {
    const { payments, subscriptions, billing_facts, ledger_entries } = await bursar.db.dump();
    return { payments, subscriptions, billing_facts, ledger_entries };
  };
  const before = await books();

  expectInvalid(await master.post(`${P1}/erase`, { confirm: "p2", reason: "Asked." }), "confirm");
  await act("players/p1/erase", { confirm: "p1" });
  assert.deepEqual(await tablesWith(MARK, bursar), []);
  assert.deepEqual(await bursar.db.query("SELECT DISTINCT player FROM sightings"), [
    { player: "p2" },
  ]);
  assert.deepEqual(await tablesWith("hopper", bursar), ["players"]);
  assert.deepEqual([await books(), await balance("p1")], [before, "3.00"]);
  await expectSoundLedger(bursar);
  await expectSound(bursar);
  expectError(await own.get(`${API}/account`), 401, "session_expired");
  expectError(await master.post(`${P1}/restore`), 409, "conflict");

  // What the provider says later takes effect, and is not kept.
  await shop.paypalHook.send(sale.refund(), { ...activation, id: "WH-LATE" });
  assert.deepEqual(await bursar.db.query("SELECT status FROM payments"), [{ status: "refunded" }]);
  assert.deepEqual(await tablesWith(MARK, bursar), []);
});

test("an export has each kind of thing, over several pages, and nobody else's", async (t) => {
  const { bursar, master } = await start(t);
  const at = (n: number) => new Date(bursar.clock.now().getTime() - n * 1000).toISOString();
  const logins = Array.from({ length: 450 }, (_, n) => ({ player: "p1", at: at(n + 1) }));
  expectStatus(await master.post(`${API}/login-batches`, { logins }), 200);

  let [text, pages] = ["", 0];
  for (let cursor: string | null = "0"; cursor !== null; pages += 1) {
    const answer: Answer = await master.send(`${P1}/export?cursor=${cursor}`, { method: "GET" });
    expectStatus(answer, 200);
    [text, cursor] = [text + answer.text, answer.headers.get("x-next-cursor")];
  }
  const counts: Record<string, number> = {};
  for (const line of text.trim().split("\n")) {
    const { type } = JSON.parse(line) as { type: string };
    counts[type] = (counts[type] ?? 0) + 1;
  }
  const expected: Record<string, number> = {
    // The account that was merged in has its record, and the entries of its balance coming and going.
    ...{ player: 2, subscription: 1, payment: 1, provider_event: 3, ledger_entry: 3 },
    login: logins.length,
  };
  for (const [type, count] of PERSONAL_DATA.flatMap((it) => Object.entries(it.exported ?? {}))) {
    expected[type] = (expected[type] ?? 0) + count;
  }
  assert.deepEqual(counts, expected);
  assert.equal(pages, 3);
  assert.match(text, /lovelace@example\.com/);
  assert.doesNotMatch(text, /Hopper/);
});
