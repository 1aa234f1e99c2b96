import { unique } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import type { MakeSample, Samples } from "../samples.ts";

const notice = () => ({ kind: "notice", title: unique() });

const onNewContent =
  (body?: object): MakeSample =>
  async (stage) => ({ path: { content: await stage.create("content", notice()) }, body });

export default {
  requests: {
    "content.create": () => ({ body: notice() }),
    "content.replace": onNewContent(notice()),
    "content.remove": onNewContent(),
  },
  publicPaths: ["/api/v1/public/content"],
  fillBrand: (api) => api.create(`${ADMIN}/content`, { kind: "notice", title: "Next door" }),
} satisfies Samples;
