/** Bodies and signatures that really came from PayPal. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectOutcome, expectRejection, startShop, type TestShop } from "../../harness/index.ts";
import {
  needsReference,
  signedPayPalDeliveries,
  unsignedPayPalBodies,
} from "../../harness/reference.ts";
import { Endpoint } from "../../harness/shop.ts";
import { withByteChanged } from "../../harness/tampering.ts";

type Verdict = [outcome: string, reason?: string];

/** The samples name no player and no plan of ours, and refund payments that are not among them. */
const NO_PLAYER: Verdict = ["held", "no_player"];
const UNKNOWN_PAYMENT: Verdict = ["held", "unknown_payment"];
const UNKNOWN_PLAN: Verdict = ["held", "unknown_plan"];
const UNKNOWN_SUBSCRIPTION: Verdict = ["held", "unknown_subscription"];

const SIGNED: Record<string, Verdict> = {
  "sim-2024-payment-capture-completed-v2": NO_PLAYER,
  "sim-2024-payment-capture-declined-v2": ["applied"],
  "sim-2024-payment-capture-pending-v2": NO_PLAYER,
  "sim-2024-payment-capture-refunded-v2": UNKNOWN_PAYMENT,
  "sim-2024-payment-capture-reversed-v2": UNKNOWN_PAYMENT,
  "sim-2024-payment-sale-completed": NO_PLAYER,
  "sim-2024-payment-sale-refunded": UNKNOWN_PAYMENT,
  "sim-2024-payment-sale-reversed": UNKNOWN_PAYMENT,
  "sim-2024-plan-created-v1": ["ignored"],
  "sim-2024-plan-created-v2": ["ignored"],
  "sim-2024-plan-updated-v1": ["ignored"],
  "sim-2024-plan-updated-v2": ["ignored"],
  "sim-2024-subscription-activated-v2": UNKNOWN_PLAN,
  "sim-2024-subscription-cancelled-v1": UNKNOWN_SUBSCRIPTION,
  "sim-2024-subscription-cancelled-v2": UNKNOWN_PLAN,
  "sim-2024-subscription-created-v1": UNKNOWN_SUBSCRIPTION,
  "sim-2024-subscription-created-v2": UNKNOWN_PLAN,
  "sim-2024-subscription-expired-v2": UNKNOWN_PLAN,
  "sim-2024-subscription-payment-failed-v2": UNKNOWN_PLAN,
  "sim-2024-subscription-suspended-v2": UNKNOWN_PLAN,
  "sim-2025-payment-capture-completed": NO_PLAYER,
};

const UNSIGNED: Record<string, Verdict> = {
  "sample-billing.subscription.suspended": UNKNOWN_SUBSCRIPTION,
  "sample-customer.dispute.created--2019-11": UNKNOWN_PAYMENT,
  "sample-customer.dispute.resolved": UNKNOWN_PAYMENT,
  "sample-payment.capture.denied": ["applied"],
  "sample-payment.capture.refunded": UNKNOWN_PAYMENT,
  "sample-payment.sale.denied": ["applied"],
  "sample-payment.sale.pending": NO_PLAYER,
  "sample-payment.sale.refunded": UNKNOWN_PAYMENT,
  "sample-risk.dispute.created": UNKNOWN_PAYMENT,
  "sandbox-2017-payment.sale.completed--from-subscription": UNKNOWN_SUBSCRIPTION,
  "sandbox-2024-payment.sale.completed": UNKNOWN_SUBSCRIPTION,
  "sim-2023-billing.subscription.re-activated": UNKNOWN_SUBSCRIPTION,
  "sim-2023-billing.subscription.updated": UNKNOWN_SUBSCRIPTION,
  "sim-2023-customer.dispute.created": UNKNOWN_PAYMENT,
};

/** Publishes the delivery's real certificate, and sets the clock to when it was sent. */
function stage(
  { bursar, paypal }: TestShop,
  { delivery, certificate }: ReturnType<typeof signedPayPalDeliveries>[number],
) {
  paypal.publishCertificate(delivery.headers["paypal-cert-url"] ?? "", certificate);
  bursar.clock.set(delivery.headers["paypal-transmission-time"] ?? "");
  return delivery;
}

test("all 21 signed deliveries get 200, and 401 with a byte changed", needsReference, async (t) => {
  const shop = await startShop(t, { variables: { SANDBOX_MODE: "1" } });
  const samples = signedPayPalDeliveries();
  assert.deepEqual(
    samples.map(({ name }) => name),
    Object.keys(SIGNED),
  );

  for (const sample of samples) {
    await t.test(sample.name, async () => {
      // Some samples share an event id, and would be each other's duplicates on one connection.
      const hook = await Endpoint.connect(shop.bursar, "paypal", shop.paypal);
      const delivery = stage(shop, sample);
      for (const index of [0, delivery.body.length >> 1, delivery.body.length - 1]) {
        expectRejection(await hook.deliver(withByteChanged(delivery, index)), /does not match/);
      }
      expectOutcome(await hook.deliver(delivery), ...(SIGNED[sample.name] ?? assert.fail()));
      expectOutcome(await hook.deliver(delivery), "duplicate");
    });
  }
});

test(
  "they came from the simulator, so outside a sandbox all get 401",
  needsReference,
  async (t) => {
    const shop = await startShop(t);
    for (const sample of signedPayPalDeliveries()) {
      expectRejection(await shop.paypalHook.deliver(stage(shop, sample)), /does not match/);
    }
    assert.equal((await shop.events({ status: "rejected" })).length, 21);
    await shop.expectNoBilling();
  },
);

test("all 14 unsigned bodies are understood once they are signed", needsReference, async (t) => {
  const { paypal, paypalHook } = await startShop(t);
  const samples = unsignedPayPalBodies();
  assert.deepEqual(samples.map(({ name }) => name).sort(), Object.keys(UNSIGNED).sort());

  for (const { name, body } of samples) {
    await t.test(name, async () => {
      const answer = await paypalHook.deliver(paypal.sign(body));
      expectOutcome(answer, ...(UNSIGNED[name] ?? assert.fail()));
    });
  }
});

test("a real subscription sale buys a month from its own date", needsReference, async (t) => {
  const { bursar, paypal, paypalHook, subscribe, expectStanding } = await startShop(t);
  const sale = unsignedPayPalBodies().find(({ name }) => name.startsWith("sandbox-2024"));
  assert.ok(sale);
  const { resource } = JSON.parse(sale.body.toString()) as { resource: Record<string, string> };
  bursar.clock.set("2024-10-28T12:08:00Z");
  const activation = subscribe("player-1").activate();
  activation.resource.id = resource.billing_agreement_id;
  const signer = await paypal.issueCertificate();
  expectOutcome(await paypalHook.deliver(paypal.sign(activation, signer)), "applied");

  expectOutcome(await paypalHook.deliver(paypal.sign(sale.body, signer)), "applied");
  await expectStanding("player-1", {
    active: true,
    tier: "galactic_citizen",
    paid_through: "2024-11-28T12:07:46.000Z",
  });
});
