import { expectStatus } from "../../harness/api.ts";
import { API, unique } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { plain, RESIDENT } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const withClaimToken =
  (more: object): MakeSample =>
  async ({ resident }) => {
    const answer = await resident.api.post<{ token: string }>(`${API}/account/claim-token`);
    return { body: { token: expectStatus(answer, 200).token, ...more } };
  };

const onOwnSubscription: MakeSample = async ({ office, shop }) => {
  const subscription = shop.subscribe(RESIDENT);
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  const [newest] = await office.master.list<{ id: string }>(`${ADMIN}/subscriptions`);
  return { path: { subscription: must(newest).id } };
};

export default {
  requests: {
    "account.start_claim": plain,
    "account.preview_claim": withClaimToken({}),
    "account.claim": withClaimToken({ player: RESIDENT }),
    "subscription.cancel_own": onOwnSubscription,
    "subscription.renew_own": async ({ office, shop }) => {
      // A tier of its own, since one that another sample has left renewing is not sold again.
      const plan = monthlyPlan(unique(), usd("5.00"));
      await office.master.create(`${ADMIN}/plans`, plan);
      await shop.btcpayHook.send(shop.invoice(RESIDENT, plan).settle());
      const filters = { player: RESIDENT, provider: "btcpay" };
      const [prepaid] = await office.master.list<{ id: string }>(`${ADMIN}/subscriptions`, filters);
      return { path: { subscription: must(prepaid).id } };
    },
  },
  forPlayersOnly: ["account.start_claim", "account.preview_claim", "account.claim"],
} satisfies Samples;
