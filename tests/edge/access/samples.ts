/** A request that succeeds, for each operation that needs a credential. A new route needs one. */

import { unique } from "../../harness/game.ts";
import { monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { DESK_SAMPLES } from "./desk-samples.ts";
import { GAME_SAMPLES } from "./game-samples.ts";
import { SELLING_SAMPLES } from "./selling-samples.ts";
import type { Stage } from "./stage.ts";

export interface Sample {
  /** Values for the path's parameters, where the stage's standing ones will not do. */
  path?: Record<string, string>;
  query?: Record<string, string>;
  body?: object;
}

/** It is called anew for each request that must succeed, so it can make what that uses up. */
export type MakeSample = (stage: Stage) => Sample | Promise<Sample>;

const email = () => `${unique()}@example.com`;
const named = () => ({ body: { code: unique(), name: "A name" } });
const plain = () => ({});

const onNewOperator =
  (body = {}): MakeSample =>
  async (stage) => ({ path: { user: await stage.create("operators", { email: email() }) }, body });
const onNewRow =
  (body = {}): MakeSample =>
  async (stage) => ({
    path: { allowlist_entry: await stage.create("allowlist", { email: email() }) },
    body,
  });
const onNewKey: MakeSample = async ({ office }) => ({
  path: { key: (await office.makeKey("app")).id },
});
const onHeldEvent: MakeSample = async (stage) => ({ path: { webhook: await stage.heldEvent() } });
const onReviewItem: MakeSample = async (stage) => ({
  path: { audit_entry: await stage.reviewItem() },
  body: { reason: "Looked at." },
});
const onNewSession: MakeSample = async ({ office, bystander }) => ({
  path: { session: (await office.signIn(bystander.account)).session },
});

/** A GET that is not listed is sent with the stage's standing parameters and no query. */
export const SAMPLES: Record<string, MakeSample> = {
  ...SELLING_SAMPLES,
  ...GAME_SAMPLES,
  ...DESK_SAMPLES,
  "auth.sign_out": plain,
  "session.revoke": onNewSession,
  "session.revoke_all": plain,
  "search.run": () => ({ query: { q: "player-1" } }),
  "brand.create": named,
  "provider.connect_paypal": ({ shop }) => ({ body: shop.paypal.connection }),
  "provider.connect_btcpay": ({ shop }) => ({ body: shop.btcpay.connection }),
  "product.create": named,
  "product.edit": () => ({ body: { name: unique() } }),
  "plan.create": () => ({ body: monthlyPlan(unique(), usd("1.00")) }),
  "plan.edit": () => ({ body: { name: unique() } }),
  "plan.map_paypal_plan": () => ({ body: { paypal_plan_id: `P-${unique()}` } }),
  "plan.unmap_paypal_plan": async (stage) => {
    const plan = monthlyPlan(unique(), usd("1.00"));
    return { path: { plan: await stage.create("plans", plan), paypal_plan: plan.paypal_plan_id } };
  },
  "webhook.replay": plain,
  "webhook.dismiss": onHeldEvent,
  "webhook.accept": onHeldEvent,
  "operator.invite": () => ({ body: { email: email() } }),
  "operator.import": () => ({ body: { operators: [{ email: email() }] } }),
  "operator.set_level": onNewOperator({ level: "user" }),
  "operator.disable": onNewOperator(),
  "operator.enable": onNewOperator(),
  "scope.grant": onNewOperator({ scopes: ["admin.players.view"] }),
  "scope.revoke": onNewOperator({ scopes: ["admin.players.view"] }),
  "allowlist.add": () => ({ body: { email: email() } }),
  "allowlist.edit": onNewRow({ enabled: false }),
  "allowlist.remove": onNewRow(),
  "key.create": () => ({ body: { name: "A key", role: "app" } }),
  "key.rotate": onNewKey,
  "key.revoke": onNewKey,
  "audit.export": () => ({ query: { format: "csv", limit: "1" } }),
  "review.acknowledge": onReviewItem,
  "review.flag": onReviewItem,
};

/** Operations whose sample hands out a key of the role `app`, so the caller needs its scopes too. */
export const ISSUES_APP_KEY = ["key.create", "key.rotate"];

/** Operations whose scope is enough only for a key in a sandbox. authorize.test.ts has those cases. */
export const MASTER_OUTSIDE_SANDBOX = ["provider.authorize_btcpay"];

/** The reads that are audited, as mutations are. */
export const SENSITIVE_READS = [
  "player.view",
  "player.export",
  "conversation.list",
  "security_log.list",
  "region.inspect",
  "payment.export",
  "webhook.view_raw",
  "audit.export",
];

/** Operations that only a player who has signed in at the account page can succeed at. */
export const FOR_PLAYERS_ONLY = ["account.start_claim", "account.preview_claim", "account.claim"];
