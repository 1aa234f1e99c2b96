/** Samples for the routes about players, wallets, regions, ARIA and players' own accounts. */

import { expectStatus } from "../../harness/api.ts";
import { API, game, unique } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import type { MakeSample } from "./samples.ts";
import type { Stage } from "./stage.ts";

export const RESIDENT = "resident";

const reason = "A sample.";
const tools = ({ office }: Stage) => game(office.master);
const newPlayer = (stage: Stage, dollars?: string) => tools(stage).player(unique(), dollars);
const newRegion = (stage: Stage) => stage.create("regions", { name: "Fresh", owner: RESIDENT });

const onNewPlayer =
  (body: object, before?: string, beforeBody?: object): MakeSample =>
  async (stage) => {
    const player = await newPlayer(stage);
    if (before) await tools(stage).act(`players/${player}/${before}`, beforeBody);
    return { path: { player }, body };
  };
const posting: MakeSample = async (stage) => ({
  path: { player: await newPlayer(stage, "1.00") },
  body: { reference: unique(), amount: usd("1.00") },
});
const onNewRegion: MakeSample = async (stage) => ({ path: { region: await newRegion(stage) } });
const onNewPost =
  (body?: object): MakeSample =>
  async ({ office, region }) => {
    const post = { author: RESIDENT, text: "Hello" };
    const { id } = await office.master.create(`${API}/regions/${region}/posts`, post);
    return { path: { post: id }, body };
  };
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
const newRegeneration = async (stage: Stage) => ({
  region: await newRegion(stage),
  confirm: "Fresh",
  reason,
});
const newCluster = async (stage: Stage) => ({
  players: [await newPlayer(stage), await newPlayer(stage)],
  note: "The same save file.",
});

export async function newClaim(stage: Stage): Promise<string> {
  const { suspendedRegion, claim } = tools(stage);
  const answer = await claim(await suspendedRegion(RESIDENT), await newPlayer(stage, "10.00"));
  return expectStatus(answer, 201).id;
}

export const GAME_SAMPLES: Record<string, MakeSample> = {
  "settings.edit": () => ({ body: { config: { region_policy: { transfer_minutes: 600 } } } }),
  "player.create": () => ({ body: { id: unique(), name: "A player" } }),
  "player.edit": () => ({ body: { name: unique() } }),
  "player.put_batch": () => ({ body: { players: [{ id: unique() }] } }),
  "player.import": () => ({ body: [{ id: unique() }] }),
  "login.report": () => ({ body: { device: unique() } }),
  "login.report_batch": () => ({ body: { logins: [{ player: RESIDENT, device: unique() }] } }),
  "player.suspend": onNewPlayer({ kind: "game", reason }),
  "player.unsuspend": onNewPlayer({}, "suspend", { kind: "game" }),
  "player.adjust_reputation": () => ({ body: { change: 5, note: reason } }),
  "player.transfer_assets": async (stage) => ({
    path: { player: await newPlayer(stage, "1.00") },
    body: { to: RESIDENT, balances: [{ name: "main", balance: usd("1.00") }], reason },
  }),
  "player.merge": async (stage) => ({
    path: { player: await newPlayer(stage, "1.00") },
    body: { into: RESIDENT, reason },
  }),
  "player.reset_password": () => ({}),
  "player.delete": onNewPlayer({}),
  "player.restore": onNewPlayer({}, "delete"),
  "player.erase": async (stage) => {
    const player = await newPlayer(stage);
    return { path: { player }, body: { confirm: player, reason } };
  },
  "balance.adjust": () => ({ body: { amount: usd("1.00"), reason } }),
  "wallet.credit": posting,
  "wallet.debit": posting,

  "exchange.start": () => ({ body: { player: RESIDENT } }),
  "exchange.complete": async ({ office }) => {
    const { id } = await office.master.create(`${API}/aria/exchanges`, { player: RESIDENT });
    return { path: { exchange: id }, body: { prompt: "Hello?", response: "Hello." } };
  },
  "security_log.report": () => ({
    body: { player: RESIDENT, events: [{ kind: "spam", severity: "low", detail: "Again." }] },
  }),
  "cluster.report": async (stage) => ({ body: await newCluster(stage) }),
  "cluster.review": async (stage) => {
    const body = await newCluster(stage);
    const answer = await stage.office.master.post<{ id: string }>(`${API}/cluster-reports`, body);
    return { path: { cluster: answer.body.id }, body: { verdict: "confirm", reason } };
  },

  "account.start_claim": () => ({}),
  "account.preview_claim": withClaimToken({}),
  "account.claim": withClaimToken({ player: RESIDENT }),
  "subscription.cancel_own": onOwnSubscription,
  "subscription.renew_own": async ({ office, shop }) => {
    await shop.btcpayHook.send(shop.invoice(RESIDENT).settle());
    const filters = { player: RESIDENT, provider: "btcpay" };
    const [prepaid] = await office.master.list<{ id: string }>(`${ADMIN}/subscriptions`, filters);
    return { path: { subscription: must(prepaid).id } };
  },

  "region.create": () => ({ body: { name: "New", owner: RESIDENT } }),
  "region.suspend": onNewRegion,
  "region.terminate": onNewRegion,
  "region.reinstate": async (stage) => ({
    path: { region: await tools(stage).suspendedRegion(RESIDENT) },
  }),
  "region.transfer": async (stage) => ({
    path: { region: await newRegion(stage) },
    body: { to: "player-1", reason },
  }),
  "region.rename": () => ({ body: { name: unique() } }),
  "member.add": async (stage) => ({ body: { player: await newPlayer(stage) } }),
  "member.remove": async (stage) => {
    const player = await newPlayer(stage);
    await stage.office.master.create(`${API}/regions/${stage.region}/members`, { player });
    return { path: { member: player } };
  },
  "post.create": () => ({ body: { author: RESIDENT, text: "Hello" } }),
  "post.edit": onNewPost({ text: "Goodbye" }),
  "post.remove": onNewPost(),
  "claim.make": async (stage) => ({
    path: { region: await tools(stage).suspendedRegion(RESIDENT) },
    body: { player: await newPlayer(stage, "1.00"), offer: usd("1.00") },
  }),
  "claim.report": async (stage) => ({
    path: { claim: await newClaim(stage) },
    body: { outcome: "transferred" },
  }),
  "regeneration.request": async (stage) => ({ body: await newRegeneration(stage) }),
  "regeneration.report": async (stage) => ({
    path: { regeneration: await stage.create("regenerations", await newRegeneration(stage)) },
    body: { outcome: "done" },
  }),
};
