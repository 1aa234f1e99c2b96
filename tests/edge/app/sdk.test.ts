/** The SDK as it is built, against the worker. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import {
  Bursar,
  BursarError,
  BursarUnavailableError,
  type CacheOptions,
  EntitlementCache,
  type Message,
  pages,
  tokenVerifier,
  verifyWebhook,
  WebhookVerificationError,
} from "bursar-sdk";
import type { JSONWebKeySet } from "jose";

import { bindingTo } from "../../harness/binding.ts";
import { Listener } from "../../harness/listener.ts";
import { keyed, must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY, HOUR, MINUTE } from "../../simulators/clock.ts";
import { startCounter } from "../billing/counter.ts";

type Fault = (pass: () => Promise<Response>) => Promise<Response>;

const down: Fault = () => Promise.reject(new Error("The connection was refused."));

async function start(t: TestContext, cacheOptions: CacheOptions = {}) {
  const shop = await startCounter(t);
  const { bursar } = shop;
  const key = await keyed(bursar, "app");
  const line = { calls: 0, next: [] as Fault[], always: undefined as Fault | undefined };
  const real = bindingTo(bursar.anonymous);
  const fetch = (request: Request) => {
    line.calls += 1;
    const pass = () => real.fetch(request);
    return (line.next.shift() ?? line.always)?.(pass) ?? pass();
  };
  const client = (options = {}) => new Bursar({ key: key.token, binding: { fetch }, ...options });
  const cache = new EntitlementCache(client({ retries: 0 }), {
    now: () => bursar.clock.now().getTime(),
    ...cacheOptions,
  });
  const listener = await Listener.add(bursar, "game.example.com");
  const messages = async () => (await listener.take()) as unknown as Message[];
  return { ...shop, key, line, client, sdk: client(), cache, listener, messages };
}

test("a change whose answer is lost is retried, and is made once", async (t) => {
  const { sdk, client, line, btcpay } = await start(t);
  const order = { player: "ada", plan: CITIZEN.code, provider: "btcpay" } as const;
  line.next = [
    (pass) => pass().then(() => down(pass)),
    () => Promise.resolve(new Response("Bad gateway", { status: 502 })),
  ];
  const { reference } = await sdk.createCheckout(order);
  assert.deepEqual([line.calls, [...btcpay.api.invoices.keys()]], [3, [reference]]);

  line.next = [(pass) => pass().then(() => down(pass))];
  const failure = await client({ retries: 0 })
    .createCheckout(order)
    .catch((error: unknown) => error);
  assert.ok(failure instanceof BursarUnavailableError);
  await sdk.createCheckout(order, { idempotencyKey: failure.idempotencyKey });
  assert.equal(btcpay.api.invoices.size, 2);

  line.calls = 0;
  await assert.rejects(
    sdk.createCheckout({ ...order, player: "" }),
    (error) =>
      error instanceof BursarError && error.code === "invalid_fields" && "player" in error.fields,
  );
  assert.equal(line.calls, 1);
  line.next = [() => new Promise(() => undefined)];
  await assert.rejects(
    client({ retries: 0, timeoutMs: 1 }).entitlement("ada"),
    /No answer came within 1 ms/,
  );
  line.next = [() => Promise.resolve(new Response("<html>Welcome</html>"))];
  await assert.rejects(sdk.entitlement("ada"), /other than Bursar/);
});

test("it pages, and checks any number of players with any ids", async (t) => {
  const { sdk, prepay, line } = await start(t);
  for (const player of ["..", "..", "..", "bo"]) await prepay(player);
  const seen = [];
  for await (const { player } of pages((cursor) =>
    sdk.api.GET(`${ADMIN}/payments`, { params: { query: { cursor, limit: 3 } } }),
  ))
    seen.push(player);
  assert.deepEqual([seen.sort(), line.calls], [["..", "..", "..", "bo"], 2]);
  assert.equal((await sdk.entitlement("..")).active, true);
  const all = await sdk.entitlements([...Array.from({ length: 1000 }, (_, n) => `p${n}`), "bo"]);
  assert.deepEqual([all.length, all.findIndex((it) => it.active)], [1001, 1000]);
});

test("it verifies webhooks and tokens", async (t) => {
  const { bursar, sdk, prepay, listener } = await start(t);
  await prepay("ada");
  await bursar.settle();
  t.mock.timers.enable({ apis: ["Date"], now: bursar.clock.now() });
  const { body, headers } = must(
    listener.received.find((it) => it.body.includes("entitlement.changed")),
  );
  for (const form of [headers, new Headers(headers)]) {
    const message = verifyWebhook(listener.secret, body, form);
    assert.equal(message.type === "entitlement.changed" && message.data.tier, CITIZEN.tier);
  }
  assert.throws(
    () => verifyWebhook(listener.secret, body.replace("ada", "eve"), headers),
    WebhookVerificationError,
  );

  const keys = await bursar.anonymous.read<JSONWebKeySet>("/.well-known/jwks.json");
  const { token } = await sdk.entitlementToken("ada");
  assert.equal((await tokenVerifier({ keys, brandId: 1 })(token)).sub, "ada");
  await assert.rejects(tokenVerifier({ keys, brandId: 2 })(token), /another brand/);
});

test("the cache follows messages and the list, never goes back, and a warm check makes no call", async (t) => {
  const { bursar, cache, line, prepay, admin, messages } = await start(t, { maxPlayers: 2 });
  await prepay("ada");
  const paid = await messages();
  await admin("players/ada/suspend", { kind: "platform", reason: "Cheating." });
  for (const message of [...(await messages()), ...paid, ...paid]) cache.apply(message);
  assert.deepEqual([(await cache.get("ada")).active, line.calls], [false, 0]);

  // No message arrives, so the list is what tells of these.
  await admin("players/ada/unsuspend", { reason: "A mistake." });
  await prepay("bo");
  for (let minutes = 0; minutes < 3; minutes += 1) {
    await cache.sync();
    bursar.clock.advance(4 * MINUTE);
  }
  assert.deepEqual(
    [(await cache.get("ada")).active, (await cache.get("bo")).active, line.calls],
    [true, true, 3],
  );

  // An answer that a message has overtaken.
  line.next = [
    async (pass) => {
      const answer = await pass();
      await admin("players/bo/suspend", { kind: "platform", reason: "Cheating." });
      for (const message of await messages()) cache.apply(message);
      return answer;
    },
  ];
  assert.equal((await cache.refresh("bo")).active, false);

  // An old message about someone who has been pushed out of the cache.
  await admin("players/ada/suspend", { kind: "platform", reason: "Again." });
  await cache.sync();
  for (const player of ["x", "y"]) await cache.get(player);
  for (const message of paid) cache.apply(message);
  assert.equal((await cache.get("ada")).active, false);
});

test("while Bursar is down the cache answers for the stated time, and knows when access runs out", async (t) => {
  const { bursar, cache, line, prepay, key, admin } = await start(t, { staleForMs: DAY });
  await prepay("ada");
  await prepay("bo");
  for (const player of ["ada", "cy"]) {
    await bursar.master.create(`${ADMIN}/grants`, {
      player,
      plan: OWNER.code,
      until: "2026-03-10T14:00:00Z",
      reason: "A prize.",
    });
  }
  await cache.sync();
  const tiers = () =>
    Promise.all(["ada", "bo", "cy"].map(async (it) => (await cache.get(it)).tier));
  line.always = down;
  bursar.clock.advance(HOUR);
  assert.deepEqual(await tiers(), [OWNER.tier, CITIZEN.tier, OWNER.tier]);
  line.calls = 0;
  await tiers();
  assert.equal(line.calls, 0, "it should rest after a failure");
  await assert.rejects(cache.get("unknown"), BursarUnavailableError);

  bursar.clock.advance(HOUR);
  assert.deepEqual(
    [await tiers(), (await cache.get("cy")).active],
    [[CITIZEN.tier, CITIZEN.tier, "free"], false],
  );
  bursar.clock.advance(22 * HOUR);
  await assert.rejects(cache.get("bo"), BursarUnavailableError);

  line.always = undefined;
  assert.equal((await cache.get("bo")).active, true);
  await admin(`keys/${key.id}/revoke`, { reason: "It leaked." });
  bursar.clock.advance(HOUR);
  await assert.rejects(cache.get("bo"), { name: "BursarError", status: 401 });
});
