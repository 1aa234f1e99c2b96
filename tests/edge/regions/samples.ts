import { expectStatus } from "../../harness/api.ts";
import { API, game, unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { newPlayer, reason, RESIDENT, tools } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { MakeSample, Samples } from "../samples.ts";

const newRegion = (stage: Stage) => stage.create("regions", { name: "Fresh", owner: RESIDENT });

const onNewRegion: MakeSample = async (stage) => ({ path: { region: await newRegion(stage) } });

const onNewPost =
  (body?: object): MakeSample =>
  async (stage) => {
    const post = { author: RESIDENT, text: "Hello" };
    const { id } = await stage.office.master.create(
      `${API}/regions/${stage.standing("region")}/posts`,
      post,
    );
    return { path: { post: id }, body };
  };

const newRegeneration = async (stage: Stage) => ({
  region: await newRegion(stage),
  confirm: "Fresh",
  reason,
});

async function newClaim(stage: Stage): Promise<string> {
  const { suspendedRegion, claim } = tools(stage);
  const answer = await claim(await suspendedRegion(RESIDENT), await newPlayer(stage, "10.00"));
  return expectStatus(answer, 201).id;
}

export default {
  requests: {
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
      await stage.office.master.create(`${API}/regions/${stage.standing("region")}/members`, {
        player,
      });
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
  },
  standing: {
    region: (stage) => stage.create("regions", { name: "Standing", owner: RESIDENT }),
    claim: newClaim,
  },
  auditedReads: ["region.inspect"],
  fillBrand: (api, player) => game(api).suspendedRegion(player),
  personalData: {
    store: async ({ office: { master }, player, other, mark }) => {
      // With a key, so that the answers are stored too.
      const once = () => master.with({ "idempotency-key": unique() });
      const { id } = await master.create(`${ADMIN}/regions`, { name: "Club", owner: other });
      await once().create(`${API}/regions/${id}/members`, { player });
      await once().create(`${API}/regions/${id}/posts`, { author: player, text: mark });
    },
    tables: ["region_posts"],
    exported: { region: 1, post: 1 },
  },
} satisfies Samples;
