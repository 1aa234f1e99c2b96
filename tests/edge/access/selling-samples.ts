/** The samples for routes that call a provider or the owner's app. */

import { expectStatus } from "../../harness/api.ts";
import { CHECKOUTS, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { hexId } from "../../simulators/ids.ts";
import { faults } from "../../simulators/network.ts";
import { usd } from "../../simulators/wire.ts";
import type { MakeSample } from "./samples.ts";
import type { Stage } from "./stage.ts";

export const APP_URL = "https://app.example.com";

const reason = "Asked for";
const newPlayer = () => `player-${hexId(8)}`;
const newPlan = () => monthlyPlan(`x${hexId(8)}`, usd("1.00"));
const newGrant = () => ({ player: newPlayer(), plan: CITIZEN.code, reason });
const newEndpoint = { url: `${APP_URL}/hooks`, types: ["payment.changed"] };
export const newCheckout = () => ({
  player: newPlayer(),
  plan: CITIZEN.code,
  provider: "btcpay",
  return_url: RETURN_URL,
});

/** At PayPal only. */
function sold({ shop }: Stage) {
  const subscription = shop.subscribe(newPlayer());
  return { subscription, events: [subscription.activate(), subscription.charge().complete()] };
}

const onNewSubscription =
  (body: object): MakeSample =>
  async (stage) => {
    await stage.shop.paypalHook.send(...sold(stage).events);
    return { path: { subscription: await stage.newest("subscriptions") }, body };
  };

const onNewStore =
  (body: (store: BtcPay) => object): MakeSample =>
  async (stage) => {
    const { network, clock } = stage.office.bursar;
    const store = new BtcPay(network, clock, { url: `https://${hexId(8)}.example.com` });
    const connection = { ...store.connection, webhook_secret: undefined };
    return {
      path: { provider: await stage.create("providers/btcpay", connection) },
      body: body(store),
    };
  };

async function newPayment(stage: Stage): Promise<string> {
  await stage.shop.btcpayHook.send(stage.shop.invoice(newPlayer()).settle());
  return stage.newest("payments");
}

export const SELLING_SAMPLES: Record<string, MakeSample> = {
  "provider.authorize_btcpay": ({ shop }) => ({ body: { url: shop.btcpay.url } }),
  "provider.connect_zaprite": ({ zaprite }) => ({ body: zaprite.connection }),
  "provider.reconnect": onNewStore(({ apiKey }) => ({ api_key: apiKey })),
  "provider.rotate_secret": onNewStore(() => ({})),
  "provider.disconnect": onNewStore(() => ({ reason })),
  "plan.create_at_paypal": async (stage) => {
    const plan = { ...newPlan(), paypal_plan_id: undefined };
    return { path: { plan: await stage.create("plans", plan) } };
  },

  "checkout.start": () => ({ body: newCheckout() }),
  "checkout.check": async ({ office }) => ({
    path: { checkout: (await office.master.create(CHECKOUTS, newCheckout())).id },
  }),
  "grant.issue": () => ({ body: newGrant() }),
  "grant.revoke": async (stage) => ({
    path: { subscription: await stage.create("grants", newGrant()) },
    body: { reason },
  }),
  "subscription.cancel": onNewSubscription({ reason }),
  "subscription.change_plan": async (stage) => {
    const plan = newPlan();
    stage.shop.paypal.api.commerce.addPlan(plan.paypal_plan_id, plan.price);
    await stage.create("plans", plan);
    return onNewSubscription({ plan: plan.code, reason })(stage);
  },
  "subscription.reconcile": onNewSubscription({}),
  "subscription.import": (stage) => ({ body: [sold(stage).subscription.id] }),

  "refund.request": async (stage) => ({
    path: { payment: await newPayment(stage) },
    body: { reason },
  }),
  "refund.resolve": async (stage) => {
    const path = `${ADMIN}/payments/${await newPayment(stage)}/refunds`;
    stage.office.bursar.network.intercept(/\/refund$/, faults.status(502), { times: 1 });
    const answer = await stage.office.master.post<{ id: string }>(path, { reason });
    return { path: { refund: expectStatus(answer, 201).id }, body: { reason } };
  },

  "endpoint.create": () => ({ body: newEndpoint }),
  "endpoint.edit": () => ({ body: { description: hexId(8) } }),
  "endpoint.rotate_secret": () => ({}),
  "endpoint.remove": async (stage) => ({
    path: { endpoint: await stage.create("endpoints", newEndpoint) },
  }),
  "endpoint.resend": () => ({}),
  "endpoint.resend_since": ({ office }) => ({ body: { since: office.bursar.clock.now() } }),
};
