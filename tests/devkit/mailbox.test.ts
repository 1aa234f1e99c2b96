import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";

import { convertV4MiniflareOptions, Miniflare } from "miniflare";

import { answerOutbound } from "../../devkit/kit/outbound.ts";
import { stateOf } from "../../devkit/kit/state.ts";
import { World } from "../../devkit/kit/world.ts";
import { panelPage } from "../../devkit/pages/panel.ts";
import { entryModule } from "../../devkit/worker/index.ts";
import { projectOptions } from "../../devkit/worker/options.ts";
import { withLifetime } from "../harness/bursar.ts";
import { config } from "../harness/project.ts";
import { temporaryFolder } from "./process.ts";

/** In the bundle's place, so that the mail can be of any kind. */
const SENDER = `
  import { WorkerEntrypoint } from "cloudflare:workers";
  export default class extends WorkerEntrypoint {
    async fetch() {
      return Response.json(await this.env.EMAIL.send({ to: "ada@example.com", subject: "<b>Paid</b>", text: "Thanks." }));
    }
  }`;

test("what the wrapped worker gives its e-mail binding is shown in the panel, as text", () =>
  withLifetime(async (lifetime) => {
    const folder = await temporaryFolder(lifetime);
    const world = await World.open({ mode: "empty", url: "http://127.0.0.1:1", folder });
    lifetime.after(world.install.stop);
    const network = {
      answer: (request: Request) => answerOutbound(world, request, (text) => assert.fail(text)),
    };
    const worker = new Miniflare(
      convertV4MiniflareOptions({
        ...projectOptions({ variables: {}, storage: path.join(folder, "sender"), network }),
        durableObjects: {},
        modules: [await entryModule(), { type: "ESModule", path: config.main, contents: SENDER }],
      }),
    );
    lifetime.after(() => worker.dispose());
    assert.match(await (await fetch(await worker.ready)).text(), /messageId/);
    const page = await panelPage(stateOf(world));
    assert.match(page.toString(), /&lt;b&gt;Paid&lt;\/b&gt;.*ada@example.com.*Thanks\./s);
  }));
