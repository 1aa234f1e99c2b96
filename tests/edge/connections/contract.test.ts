/** What Bursar sends, and what the simulators answer, against the providers' OpenAPI files. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Contract } from "../../harness/contract.ts";
import { descriptions, needsReference } from "../../harness/reference.ts";
import { HAT, type SellingShop, startSelling, wait } from "../../harness/selling.ts";
import { ADMIN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import type { Exchange } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";

const REASON = { reason: "Asked for" };

/** Each problem once, and the routes that were checked and that no file describes. */
function check(contract: Contract, exchanges: Exchange[]) {
  const [problems, checked, undescribed] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  for (const exchange of exchanges) {
    const path = new URL(exchange.url).pathname.replace(
      /\/(I-|WH-)?[0-9A-Za-z-]*[A-Z][0-9A-Za-z-]{11,}/g,
      "/*",
    );
    const route = `${exchange.method} ${path}`;
    const found = contract.problems(exchange);
    (found ? checked : undescribed).add(route);
    for (const problem of found ?? []) problems.add(`${route}: ${problem}`);
  }
  return {
    problems: [...problems],
    checked: [...checked].sort(),
    undescribed: [...undescribed].sort(),
  };
}

async function act({ bursar }: SellingShop, path: string, body: object = {}) {
  const answer = await bursar.master.post<{ id: string }>(`${ADMIN}/${path}`, body);
  return expectStatus(answer, answer.status === 201 ? 201 : 200);
}

test("every call to PayPal", needsReference, async (t) => {
  const shop = await startSelling(t);
  const { bursar, paypal, paypalHook } = shop;
  const exchanges = bursar.network.record();

  for (const code of ["first", "second"]) {
    const plan = await act(shop, "plans", {
      ...monthlyPlan(code, usd("9.00")),
      paypal_plan_id: undefined,
      trial_days: 7,
    });
    await act(shop, `plans/${plan.id}/create-at-paypal`);
  }
  const subscription = shop.subscriptionAt(
    await shop.checkout("player-1", "paypal", { code: "first" }),
  );
  const [activation, sale] = [subscription.activate(), subscription.charge()];
  await paypalHook.send(activation, sale.complete());
  const { id } = await shop.subscriptionOf("player-1");
  await act(shop, `subscriptions/${id}/reconcile`);
  await act(shop, `subscriptions/${id}/plan`, {
    plan: "second",
    return_url: "https://game.example.com/",
  });
  paypal.api.commerce.refundStatus = "PENDING";
  await act(shop, `payments/${(await shop.paymentOf(sale)).id}/refunds`, {
    ...REASON,
    amount: usd("1.00"),
  });
  await act(shop, `subscriptions/${id}/cancel`);
  await paypalHook.send(shop.orderAt(await shop.checkout("player-2", "paypal", HAT)).approve());
  const late = paypal.sign(sale.openDispute());
  bursar.clock.advance(6 * MINUTE);
  await paypalHook.deliver(late);
  await wait(bursar, HOUR);
  await act(shop, "providers/paypal", { ...paypal.connection, webhook_id: undefined });

  const toPayPal = exchanges.filter(({ url }) => url.startsWith("https://api-m.paypal.com/"));
  assert.deepEqual(check(new Contract(descriptions("paypal")), toPayPal), {
    problems: [],
    checked: [
      "GET /v1/billing/plans/*",
      "GET /v1/billing/subscriptions/*",
      "GET /v1/billing/subscriptions/*/transactions",
      "GET /v1/customer/disputes/*",
      "GET /v1/notifications/webhooks-events",
      "GET /v1/notifications/webhooks-events/*",
      "GET /v2/payments/refunds/*",
      "POST /v1/billing/plans",
      "POST /v1/billing/subscriptions",
      "POST /v1/billing/subscriptions/*/cancel",
      "POST /v1/billing/subscriptions/*/revise",
      "POST /v1/notifications/webhooks",
      "POST /v2/payments/captures/*/refund",
    ],
    // The reference data has no files for these.
    undescribed: [
      "GET /v2/checkout/orders/*",
      "POST /v1/catalogs/products",
      "POST /v1/oauth2/token",
      "POST /v2/checkout/orders",
      "POST /v2/checkout/orders/*/capture",
    ],
  });
});

test("every call to BTCPay", needsReference, async (t) => {
  const shop = await startSelling(t);
  const { bursar, btcpay } = shop;
  const exchanges = bursar.network.record();

  const invoice = shop.invoiceAt(await shop.checkout("player-1", "btcpay", OWNER));
  await shop.btcpayHook.send(invoice.settle());
  bursar.network.loseAnswer(/\/refund$/);
  await act(shop, `payments/${(await shop.paymentOf(invoice)).id}/refunds`, REASON);
  await wait(bursar, HOUR);
  const { id } = await act(shop, "providers/btcpay", {
    ...btcpay.connection,
    webhook_secret: undefined,
  });
  await act(shop, `providers/${id}/rotate-secret`);
  for (const withhold of [undefined, /canviewinvoices/]) {
    btcpay.api.wallet.preview = undefined;
    const started = await bursar.master.post<{ authorize_url: string }>(
      `${ADMIN}/providers/btcpay/authorize`,
      { url: btcpay.url },
    );
    const { redirect, form } = btcpay.approve(started.body.authorize_url, withhold);
    await bursar.anonymous.deliver(redirect.pathname + redirect.search, form);
  }

  // The files show only the short routes that 2.4 added. The long ones work in every version.
  const shortened = exchanges
    .filter(({ url, status }) => url.startsWith(btcpay.url) && status < 400)
    .map((each) => ({
      ...each,
      url: each.url.replace(/stores\/\w+\/((invoices|webhooks)\/)/, "$1"),
    }));
  const contract = new Contract(descriptions("btcpay"), { sharesComponents: true });
  const { problems, checked, undescribed } = check(contract, shortened);
  // Likewise they show only 2.4.1's `payoutMethods`, and not the field that all of 2.x takes.
  // They also leave out `includeArchived`, which the controller that lists invoices takes.
  const known = [
    "POST /api/v1/invoices/*/refund: request/payoutMethodId is not declared",
    "GET /api/v1/stores/*/invoices: query has unknown includeArchived",
  ];
  assert.deepEqual({ problems, undescribed }, { problems: known, undescribed: [] });
  assert.equal(checked.length, 14, checked.join("\n"));

  const [made] = shortened.filter(({ method }) => method === "POST");
  assert.ok(made);
  const misspelt = { ...made, sent: JSON.stringify({ amount: 5, curency: "USD" }) };
  assert.deepEqual(contract.problems(misspelt), [
    "request/amount must be string",
    "request/curency is not declared",
  ]);
});
