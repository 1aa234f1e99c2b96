import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";

import { DEMO_ACCOUNTS } from "../../devkit/demo/operators.ts";
import { Browser } from "../harness/browser.ts";
import { withLifetime } from "../harness/bursar.ts";
import { ADMIN } from "../harness/shop.ts";
import { type Kit, startKit, temporaryFolder, told } from "./process.ts";

function signIn({ url, anonymous }: Kit) {
  const provider = {
    name: "demo",
    register: () => undefined,
    answer: (request: Request) => fetch(request, { redirect: "manual" }),
  };
  return new Browser({ url, anonymous }, provider).signIn(DEMO_ACCOUNTS.owner);
}

test("kept state carries on, on another port: the data, the key, the clock and the providers", () =>
  withLifetime(async (lifetime) => {
    const flags = ["--keep", `--state=${await temporaryFolder(lifetime)}`];
    const first = await startKit(lifetime, ...flags);
    await first.dev(`checkouts/${(await first.checkout("ada")).id}/pay`);
    await first.dev("clock", { days: 20 });
    const unpaid = await first.checkout("bo", "btcpay");
    const before = await first.state();
    await first.running.stop();

    const second = await startKit(lifetime, ...flags);
    const after = await second.state();
    assert.deepEqual(
      [after.app_key, after.subscriptions, after.payments, after.steps],
      [before.app_key, before.subscriptions, before.payments, before.steps],
    );
    assert.ok(after.now > before.now);
    assert.match(told(await second.dev(`checkouts/${unpaid.id}/pay`)), /bo: active/);
    assert.ok((await second.checkout("cy", "btcpay")).url.startsWith(second.url));
    assert.match(told(await second.dev("clock", { days: 12 })), /PayPal charged ada/);
    assert.equal((await second.app.list(`${ADMIN}/payments`, { player: "ada" })).length, 2);
    assert.equal(
      (await second.entitlement("player-3")).active,
      false,
      "the demo's forgery came true",
    );
    await (await signIn(second)).api.with({ "x-brand-id": "1" }).read(`${ADMIN}/players/ada`);

    const feed = new WebSocket(`${second.url.replace("http", "ws")}/api/v1/ws?brand=1`, [
      "bearer",
      second.env.MASTER_KEY,
    ]);
    assert.match(
      String(
        (
          (await once(feed, "message", { signal: AbortSignal.timeout(30_000) })) as [MessageEvent]
        )[0].data,
      ),
      /held_events/,
    );
    feed.close();
  }));
