/** The master key's changes write their audit entry in the same commit. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { noon, startShop } from "../../harness/index.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import type { AuditEntry } from "../../harness/types.ts";
import { usd } from "../../simulators/wire.ts";

const AUDIT = `${ADMIN}/audit`;

test("an entry says who changed what, through which request", async (t) => {
  const { bursar } = await startShop(t);
  const { id } = await bursar.master.create(`${ADMIN}/products`, { code: "moon", name: "Moon" });

  const answer = await bursar.master.sendJson("PATCH", `${ADMIN}/products/${id}`, { name: "Luna" });
  const entries = await bursar.master.list<AuditEntry>(AUDIT, { action: "product.edit" });
  assert.deepEqual(entries, [
    {
      seq: 7,
      time: noon("2026-03-10"),
      actor: { type: "master", id: "master", level: "administrator", name: null },
      scope: "products:write",
      action: "product.edit",
      target: { type: "product", id },
      brand_id: 1,
      changes: { name: { before: "Moon", after: "Luna" } },
      reason: null,
      result: "success",
      request_id: answer.headers.get("x-request-id"),
      route: "/api/v1/admin/products/{product}",
      method: "PATCH",
    },
  ]);
});

test("no change happens when its entry cannot be written, and each writes one", async (t) => {
  const shop = await startShop(t);
  const { master, db } = shop.bursar;
  const plan = await master.create(`${ADMIN}/plans`, monthlyPlan("pilot", usd("9.00")));
  const heldInvoice = async () => {
    const invoice = shop.invoice("player-1");
    invoice.expire();
    await shop.btcpayHook.send(invoice.pay());
    return shop.newestEventId();
  };
  const [first, second] = [await heldInvoice(), await heldInvoice()];
  const metadata = { plan: "pilot" };
  await shop.btcpayHook.send(shop.btcpay.createInvoice({ price: usd("9.00"), metadata }).settle());
  const nameless = await shop.newestEventId();

  for (const [action, method, path, body] of [
    ["brand.create", "POST", "brands", { code: "second", name: "Second" }],
    ["product.create", "POST", "products", { code: "moon", name: "Moon" }],
    ["plan.create", "POST", "plans", monthlyPlan("trader", usd("7.00"))],
    ["plan.edit", "PATCH", `plans/${plan.id}`, { grace_days: 3 }],
    ["plan.map_paypal_plan", "POST", `plans/${plan.id}/paypal-plans`, { paypal_plan_id: "P-2" }],
    ["plan.unmap_paypal_plan", "DELETE", `plans/${plan.id}/paypal-plans/P-2`, undefined],
    ["player.create", "POST", "players", { id: "player-2", name: "Player 2" }],
    ["provider.connect_paypal", "POST", "providers/paypal", shop.paypal.connection],
    ["provider.connect_btcpay", "POST", "providers/btcpay", shop.btcpay.connection],
    ["webhook.replay", "POST", `webhooks/${first}/replay`, {}],
    ["webhook.accept", "POST", `webhooks/${first}/accept`, {}],
    ["webhook.assign", "POST", `webhooks/${nameless}/assign`, { player: "ada", reason: "Asked" }],
    ["webhook.dismiss", "POST", `webhooks/${second}/dismiss`, {}],
    ["webhook.view_raw", "GET", `webhooks/${second}/raw`, undefined],
  ] as const) {
    const call = () => master.sendJson(method, `${ADMIN}/${path}`, body);
    const before = await db.dump();
    expectError(await db.withInsertsRefused("audit_entries", call), 503, "storage_unavailable");
    assert.deepEqual(await db.dump(), before, action);

    const request_id = (await call()).headers.get("x-request-id") ?? "";
    const entries = await db.query(
      "SELECT action, result FROM audit_entries WHERE request_id = ?",
      request_id,
    );
    assert.deepEqual(entries, [{ action, result: "success" }]);
  }
});

test("a change that cannot be written leaves no entry that says it was", async (t) => {
  const { bursar } = await startShop(t);
  const successes = () => bursar.master.list(AUDIT, { result: "success" });
  const before = await successes();

  const create = () => bursar.master.post(`${ADMIN}/products`, { code: "moon", name: "Moon" });
  expectError(await bursar.db.withInsertsRefused("products", create), 503, "storage_unavailable");
  assert.deepEqual(await successes(), before);
});

test("an operator's decision on an event is recorded with its reason", async (t) => {
  const { bursar, btcpayHook, invoice, act, newestEventId } = await startShop(t);
  const partial = invoice("player-1");
  partial.pay("4.90");
  await btcpayHook.send(partial.expire());
  const id = await newestEventId();

  expectStatus(await act("accept", id, { reason: "Short by the network fee." }), 200);
  const [entry] = await bursar.master.list<AuditEntry>(AUDIT, { target_id: id });
  assert.equal(entry?.reason, "Short by the network fee.");
  assert.deepEqual(entry.changes, {
    status: { before: "held", after: "applied" },
    reason: { before: "paid_partially", after: null },
  });
});
