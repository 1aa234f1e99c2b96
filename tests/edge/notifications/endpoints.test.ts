/** Endpoints: retries, resending, secrets and addresses. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { noon, startShop } from "../../harness/index.ts";
import { Listener, type Message, verify } from "../../harness/listener.ts";
import { alertKinds, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";

const TYPES = ["entitlement.changed"];

interface Delivery {
  message: Message;
  status: string;
  next_attempt_at: string | null;
  attempts: { at: string; http_status: number | null }[];
}

async function start(t: TestContext) {
  const { bursar } = await startShop(t);
  const app = await Listener.add(bursar, "game.example.com", TYPES);
  return {
    bursar,
    app,
    change: (player: string) =>
      bursar.master.create(`${ADMIN}/grants`, { player, plan: CITIZEN.code, reason: "Prize" }),
    deliveries: async () => {
      await bursar.settle();
      return bursar.master.list<Delivery>(`${app.path}/messages`);
    },
  };
}

test("a failing endpoint is retried for three days with the same body, then can be resent", async (t) => {
  const { bursar, app, change, deliveries } = await start(t);
  app.status = 500;
  await change("player-1");
  await wait(bursar, MINUTE - 1);
  assert.equal(app.received.length, 1);

  let delivery = must((await deliveries())[0]);
  while (delivery.next_attempt_at !== null) {
    bursar.clock.set(delivery.next_attempt_at);
    await bursar.runJobs();
    delivery = must((await deliveries())[0]);
  }
  assert.deepEqual(
    [delivery.status, delivery.attempts.length, delivery.attempts.at(-1)?.at],
    ["failed", 21, noon("2026-03-13")],
  );
  assert.deepEqual(await app.take(), Array(21).fill(delivery.message));
  assert.deepEqual(await alertKinds(bursar), ["endpoint_failing"]);

  app.status = 204;
  expectStatus(await bursar.master.post(`${app.path}/messages/${delivery.message.id}/resend`), 200);
  assert.deepEqual(await app.take(), [delivery.message]);
  assert.deepEqual(
    (await deliveries()).map(({ status, attempts }) => [status, attempts.length]),
    [["delivered", 22]],
  );
  await wait(bursar, MINUTE);
  assert.deepEqual(await alertKinds(bursar), []);
});

test("an endpoint that hangs delays neither the others nor the request", async (t) => {
  const { bursar, change } = await start(t);
  const hanging = await Listener.add(bursar, "hanging.example.com", TYPES);
  await Listener.add(bursar, "second.example.com", TYPES);
  const { promise: othersHaveAll, resolve } = Promise.withResolvers<undefined>();
  let heard = 0;
  bursar.network.intercept(/(game|second)\.example/, () => {
    heard += 1;
    if (heard === 6) resolve(undefined);
    return new Response();
  });
  bursar.network.intercept(/hanging/, async () => (await othersHaveAll, new Response()));

  for (const player of ["player-1", "player-2", "player-3"]) await change(player);
  await bursar.settle();
  // Had the others waited for it, it would have timed out before it was let go.
  const slow = await bursar.master.list<Delivery>(`${hanging.path}/messages`);
  assert.deepEqual(
    [heard, ...slow.map(({ status }) => status)],
    [6, "delivered", "delivered", "delivered"],
  );
});

test("messages are resent from a point in time, those of a pause included", async (t) => {
  const { bursar, app, change } = await start(t);
  const enable = async (enabled: boolean) =>
    expectStatus(await bursar.master.sendJson("PATCH", app.path, { enabled }), 200);
  const resend = () => bursar.master.post(`${app.path}/resend`, { since: noon("2026-03-11") });
  await change("too-early");
  await bursar.settle();
  bursar.clock.set(noon("2026-03-11"));
  await change("heard");
  assert.equal((await app.take()).length, 2);

  await enable(false);
  await change("missed");
  assert.deepEqual(await app.take(), []);
  expectError(await resend(), 409, "conflict");
  await enable(true);
  assert.deepEqual(expectStatus(await resend(), 200), { queued: 2, continue_from: null });
  assert.deepEqual(
    (await app.take()).map(({ subject }) => subject),
    ["player:heard", "player:missed"],
  );
});

test("each endpoint has its own secret, and an old one signs for a day after rotation", async (t) => {
  const { bursar, app, change } = await start(t);
  const other = await Listener.add(bursar, "other.example.com", TYPES);
  const rotated = await bursar.master.post<{ secret: string }>(`${app.path}/rotate-secret`);
  const secrets = [app.secret, expectStatus(rotated, 200).secret, other.secret];
  const acceptedBy = async () => {
    await change("player-1");
    await bursar.settle();
    const received = must(app.received.pop());
    return secrets.map((secret) => {
      try {
        return verify(received, secret).type === "entitlement.changed";
      } catch {
        return false;
      }
    });
  };
  assert.deepEqual(await acceptedBy(), [true, true, false]);
  bursar.clock.advance(DAY);
  assert.deepEqual(await acceptedBy(), [false, true, false]);

  const kept = JSON.stringify([
    await bursar.db.dump(),
    await bursar.master.list(`${ADMIN}/endpoints`),
    await bursar.logs(),
  ]);
  for (const secret of secrets) assert.ok(!kept.includes(secret.slice("whsec_".length)));
  expectStatus(await bursar.master.post(`${other.path}/remove`), 200);
  expectError(await bursar.master.get(other.path), 404, "not_found");
});

test("outside development an endpoint is HTTPS and public, and no redirect is followed", async (t) => {
  const { bursar, app, change, deliveries } = await start(t);
  for (const url of [
    "http://game.example.com/",
    "https://localhost/",
    "https://127.0.0.1/",
    "https://[::1]/",
    "https://game.internal/",
  ]) {
    expectInvalid(await bursar.master.post(`${ADMIN}/endpoints`, { url }), "url");
    expectInvalid(await bursar.master.sendJson("PATCH", app.path, { url }), "url");
  }
  bursar.network.intercept(/game\.example/, faults.redirect("https://elsewhere.example.com/"));
  await change("player-1");
  assert.deepEqual(
    (await deliveries()).map(({ status, attempts }) => [status, attempts[0]?.http_status]),
    [["pending", 302]],
  );
});
