/** Entries read as sentences, and the filters take what those say. */

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { game } from "../../harness/game.ts";
import { Office, only } from "../../harness/office.ts";
import { ROOT } from "../../harness/project.ts";
import { ADMIN, openShop } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { usd } from "../../simulators/wire.ts";
import { expectSuccess, Stage } from "../access/stage.ts";
import { FOR_PLAYERS_ONLY, isAudited } from "../samples.ts";

const TABLE = "shared/src/sentences/actions.txt";
const AUDIT = `${ADMIN}/audit`;

interface Told {
  action: string;
  brand_id: number | null;
  sentence: string;
}

/** The actions that Bursar takes by itself, which no route names. An intent shares its action's line. */
function ownActions(): string[] {
  const sources = path.join(ROOT, "edge/src");
  const files = readdirSync(sources, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".rs"))
    .flatMap((file) => [
      ...readFileSync(path.join(sources, file), "utf8").matchAll(
        /: AuditAction =\s+AuditAction::new\("([\w.]+)"\)/g,
      ),
    ])
    .map(([, action = ""]) => action.replace(/\.intent$/, ""));
}

test("every audited action has its sentence", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const audited = stage.guarded.filter(isAudited);
  const worded = new Set(readFileSync(path.join(ROOT, TABLE), "utf8").match(/^[\w.]+(?= )/gm));
  assert.ok(ownActions().includes("refund.settle"));
  assert.deepEqual(
    [...audited.map(({ id }) => id), ...ownActions()].filter((action) => !worded.has(action)),
    [],
    `These have no line in ${TABLE}`,
  );

  for (const operation of audited) {
    const send = await stage.prepare(operation);
    let api = FOR_PLAYERS_ONLY.includes(operation.id) ? stage.resident.api : office.master;
    if (operation.id === "auth.sign_out") ({ api } = await office.hire());
    expectSuccess(await send(api), operation.id);
  }

  const all = office.anonymous.as(office.bursar.secrets.MASTER_KEY);
  const entries = await all.list<Told>(AUDIT, { sentences: "true" });
  assert.deepEqual(
    audited.filter(({ id }) => entries.every(({ action }) => action !== id)),
    [],
  );
  const hasCodeOrId = ({ action, sentence }: Told) =>
    sentence.includes(action) || /[{}[\]]|the [a-z ]+ [a-z]+_[0-9a-z]{20,}/.test(sentence);
  assert.deepEqual(
    entries.filter(hasCodeOrId).map(({ sentence }) => sentence),
    [],
  );
});

test("an auditor reads and filters by names, amounts and providers' ids", async (t) => {
  const office = await Office.start(t);
  const { bursar, master } = office;
  const paypal = await PayPal.start(bursar.network, bursar.clock, "live");
  const shop = await openShop(office, paypal, new BtcPay(bursar.network, bursar.clock));
  const { player, act } = game(master);
  await player("p1", undefined, { name: "Ada Lovelace" });
  const subscription = shop.subscribe("p1");
  const activation = subscription.activate();
  const sale = subscription.charge();
  await shop.paypalHook.send(activation, sale.complete(), subscription.cancel());
  const clerk = await office.hire(["admin.subscriptions.refund"]);
  const auditor = await office.hire(["admin.audit.view"]);
  const { id } = only(await master.list<{ id: string }>(`${ADMIN}/payments`));
  await clerk.api.create(`${ADMIN}/payments/${id}/refunds`, { amount: usd("2.00"), reason: "Lag" });

  const read = async (filters: Record<string, string>, api: Api = auditor.api) =>
    (await api.list<Told>(AUDIT, { ...filters, sentences: "true" })).map(
      ({ sentence }) => sentence,
    );
  const refund = (payer: string) =>
    `${clerk.account.email} refunded 2.00 USD of the payment ${sale.id} of 5.00 USD by ${payer}; outcome: completed.`;
  const sentence = refund("Ada Lovelace (p1)");

  await t.test("each filter finds the refund", async () => {
    const byClerk = { actor: clerk.account.email };
    assert.deepEqual(await read(byClerk), await read({ actor: clerk.id }));
    for (const filter of [
      { action: "Refund" },
      { target: "p1" },
      { target: "ada love" },
      { target: sale.id },
    ] as Record<string, string>[]) {
      assert.deepEqual(await read({ ...filter, ...byClerk }), [sentence]);
    }
    assert.deepEqual(await read({ actor: "Master key", target: "p1" }), [
      "The master key created Ada Lovelace (p1).",
    ]);
    assert.deepEqual(await read({ target: "somebody else" }), []);
    const queue = await auditor.api.list<Told>(`${ADMIN}/review-queue`);
    assert.equal(queue.at(-1)?.sentence, sentence);
  });

  await t.test("a refused request learns no name from another brand", async () => {
    await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
    const there = auditor.api.with({ "x-brand-id": "2" });
    expectError(await there.get(`${ADMIN}/players/p1`), 403, "forbidden");
    assert.deepEqual(await read({ result: "deny" }, there), [
      `${auditor.account.email} tried to look at the player p1, and was refused.`,
    ]);
  });

  await t.test("an export has the sentences, and no name stays after an erasure", async () => {
    const query = "format=csv&sentences=true&action=refund.request&target=Ada+Lovelace";
    const { text } = await auditor.api.get(`${AUDIT}/export?${query}`);
    const [header, row, ...rest] = text.trim().split("\r\n");
    assert.deepEqual(
      [header?.endsWith(",sentence"), row?.includes(sentence), rest],
      [true, true, []],
    );

    await act("players/p1/erase", { confirm: "p1" });
    assert.deepEqual(await read({ action: "refund.request" }), [refund("the player p1")]);
    assert.doesNotMatch(JSON.stringify((await bursar.db.dump()).audit_entries), /lovelace/i);
  });
});

test("the log is read across the brands that the reader can reach", async (t) => {
  const office = await Office.start(t);
  const { master } = office;
  for (const code of ["tide", "reef"]) await master.create(`${ADMIN}/brands`, { code, name: code });
  const { id } = await master.create(`${ADMIN}/agents`, { name: "Kim", commission_rate: "0.1" });
  expectStatus(await master.sendJson("PATCH", `${ADMIN}/agents/${id}`, { brands: [1, 2, 3] }), 200);
  const auditor = await office.hire(["admin.audit.view"]);
  const brands = async (more = {}) =>
    (await auditor.api.list<Told>(AUDIT, { action: "agent.edit", ...more }))
      .map((it) => it.brand_id)
      .sort();

  assert.deepEqual([await brands(), await brands({ all_brands: "true" })], [[1], [1, 2, 3]]);

  await office.change(auditor.id, "brands", { brands: [1, 3] });
  assert.deepEqual(await brands({ all_brands: "true" }), [1, 3]);
  const { text } = await auditor.api.get(`${AUDIT}/export?format=jsonl&all_brands=true`);
  assert.deepEqual([...new Set(text.match(/(?<="brand_id":)\w+/g))].sort(), ["1", "3"]);
});
