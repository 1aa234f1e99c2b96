/** The app's messages for a failed payment, a cancellation and a dispute, and an endpoint's troubles. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { addBrand } from "../../harness/desk.ts";
import { noon, startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { Office, only } from "../../harness/office.ts";
import { keyed, must, wait } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const NOTICES = ["payment.failed", "subscription.cancelled", "dispute.changed"];

async function start(t: TestContext, types = NOTICES) {
  const shop = await startShop(t);
  const app = await Listener.add(shop.bursar, "game.example.com", types);
  const told = async () => (await app.take()).map(({ type, data }) => ({ type, ...data }));
  return { ...shop, app, told };
}

test("each declined renewal is told once, however it is learnt of, and so is the cancellation", async (t) => {
  const { bursar, paypalHook, subscribed, entitlement, told } = await start(t);
  const { subscription } = await subscribed("ada");
  const id = must((await entitlement("ada")).subscriptions[0]).id;
  const about = { player: "ada", plan: CITIZEN.code, subscription: id };
  const failure = async (day: string) => ({
    ...{ type: "payment.failed", ...about, payment: null, failed_at: noon(day) },
    access_until: (
      await bursar.master.read<{ access_until: string }>(`${ADMIN}/subscriptions/${id}`)
    ).access_until,
  });

  bursar.clock.set(noon("2026-04-10"));
  const failed = subscription.failPayment();
  await paypalHook.send(failed, failed);
  await wait(bursar, DAY);
  assert.deepEqual(await told(), [await failure("2026-04-10")]);

  bursar.clock.set(noon("2026-04-15"));
  subscription.failPayment();
  await wait(bursar, MINUTE, 2);
  assert.deepEqual(await told(), [await failure("2026-04-15")]);

  expectStatus(await bursar.master.post(`${ADMIN}/subscriptions/${id}/cancel`), 200);
  await wait(bursar, DAY, 2);
  assert.deepEqual(await told(), [
    {
      type: "subscription.cancelled",
      ...about,
      kind: "recurring",
      access_until: noon("2026-04-10"),
    },
  ]);
});

test("a payment that bounces is a failed payment", async (t) => {
  const { paypalHook, activated, payments, app } = await start(t);
  const sale = (await activated("ada")).charge();
  await paypalHook.send(sale.pending("ECHECK"));
  assert.deepEqual(await app.take(), []);
  await paypalHook.send(sale.deny());
  const { type, data } = only(await app.take());
  assert.deepEqual(
    [type, data.player, data.payment],
    ["payment.failed", "ada", only(await payments()).id],
  );
});

test("a dispute is told when its state changes, under a subject that no older type has", async (t) => {
  const { bursar, paypalHook, subscribed, payments, app } = await start(t, []);
  const { sale, subscription } = await subscribed("ada");
  const opened = sale.openDispute();
  await paypalHook.send(opened);
  for (const change of [
    () => sale.updateDispute(),
    () => sale.resolveDispute("BUYER"),
    () => subscription.failPayment(),
    () => subscription.cancel(),
  ]) {
    await bursar.settle();
    bursar.clock.advance(MINUTE);
    await paypalHook.send(change());
  }
  const all = await app.take();
  const about = {
    dispute: opened.resource.dispute_id,
    amount: usd("5.00"),
    player: "ada",
    payment: only(await payments()).id,
  };
  assert.deepEqual(
    all.filter(({ type }) => type === "dispute.changed").map(({ data }) => data),
    ["open", "lost"].map((state) => ({ ...about, state })),
  );
  const typesOf = Map.groupBy(all, ({ subject }) => subject);
  for (const messages of typesOf.values()) only([...new Set(messages.map(({ type }) => type))]);
  assert.equal(typesOf.size, 5);
});

test("an import tells of no cancellation that is long past", async (t) => {
  const { bursar, subscribe, told, payments } = await start(t);
  const old = subscribe("ada");
  old.activate();
  old.charge().complete();
  old.cancel();
  const upload = { method: "POST", body: old.id };
  expectStatus(await bursar.master.send(`${ADMIN}/subscription-imports`, upload), 200);
  assert.deepEqual([(await payments()).length, await told()], [1, []]);
});

test("a filter finds a failing endpoint's messages, each with the start of the app's answer", async (t) => {
  const { bursar, app, subscribed } = await start(t, ["payment.changed"]);
  await subscribed("ada");
  await bursar.settle();
  const page = `<h1>Database\nis down</h1>${"x".repeat(2_000_000)}`;
  bursar.network.intercept(/game\.example/, () => new Response(page, { status: 500 }));
  await subscribed("bo");
  await bursar.settle();
  type Delivery = { status: string; attempts: { answer?: string }[] };
  const find = async (failing: string) =>
    only(await bursar.master.list<Delivery>(`${app.path}/messages`, { failing }));

  const { status, attempts } = await find("true");
  assert.equal(status, "pending");
  assert.match(must(only(attempts).answer), /^<h1>Database is down<\/h1>x{274}…$/);
  assert.equal(only((await find("false")).attempts).answer, undefined);
  await wait(bursar, 3 * DAY);
  assert.equal((await find("true")).status, "failed");
});

test("an app's endpoint can be tested, and its description cleared", async (t) => {
  const { bursar, app } = await start(t);
  expectStatus(await bursar.master.post(`${app.path}/test`), 200);
  assert.equal(only(await app.take()).type, "endpoint.test");

  const describe = async (body: object) =>
    (await bursar.master.sendJson<{ description: unknown }>("PATCH", app.path, body)).body
      .description;
  assert.equal(await describe({ description: "Game" }), "Game");
  assert.equal(await describe({ enabled: true }), "Game");
  assert.equal(await describe({ description: null }), null);
});

test("a read-only key reads its own brand's alerts, and an app's key reads none", async (t) => {
  const { bursar, paypalHook, subscribed } = await startShop(t);
  await paypalHook.send((await subscribed("ada")).sale.openDispute());
  await wait(bursar, MINUTE);
  const kinds = async (token: string) =>
    (await bursar.anonymous.as(token).list<{ kind: string }>(`${ADMIN}/alerts`)).map(
      ({ kind }) => kind,
    );
  assert.deepEqual(await kinds((await keyed(bursar, "read-only")).token), ["dispute_open"]);
  const { api } = await addBrand(bursar.master);
  const key = { name: "Next door", role: "read-only" };
  assert.deepEqual(
    await kinds((await api.create<{ token: string }>(`${ADMIN}/keys`, key)).token),
    [],
  );
  expectError(await (await keyed(bursar, "app")).api.get(`${ADMIN}/alerts`), 403, "forbidden");
});

test("staff who could make a read-only key before it had alerts:read still can", async (t) => {
  const office = await Office.start(t);
  await office.bursar.runJobs();
  const { roles } = await office.master.read<{ roles: Record<string, string[]> }>(
    `${ADMIN}/scopes`,
  );
  const older = must(roles["read-only"]).filter((it) => it !== "alerts:read");
  const { api } = await office.hire([...older, "admin.keys.manage"]);
  expectStatus(await api.post(`${ADMIN}/keys`, { name: "Report", role: "read-only" }), 201);
});
