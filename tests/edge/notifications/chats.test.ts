/** Discord and Slack. How text is escaped is tested in `shared`. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { Discord, Slack } from "../../../devkit/simulators/chat.ts";
import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { START } from "../../harness/bursar.ts";
import { startShop } from "../../harness/index.ts";
import { only } from "../../harness/office.ts";
import { ORIGIN } from "../../harness/runtime.ts";
import { alertKinds, must, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";

const ENDPOINTS = `${ADMIN}/endpoints`;
const SALES = ["payment.changed", "payment.failed", "subscription.cancelled", "dispute.changed"];
const CHATS = { discord: Discord, slack: Slack };

interface Attempt {
  http_status: number;
  error: string | null;
  answer?: string;
}

async function start(t: TestContext, format: keyof typeof CHATS, types?: string[]) {
  const shop = await startShop(t);
  const { master, network, clock } = shop.bursar;
  const chat = new CHATS[format](network, clock);
  const once = master.with({ "idempotency-key": "one" });
  const { id } = await once.create(ENDPOINTS, { url: chat.url, format, types });
  const take = async () => {
    await shop.bursar.settle();
    return chat.posts.splice(0);
  };
  const heard = async () => (await take()).map(({ text }) => text.split("\n")[0]);
  return { ...shop, master, chat, path: `${ENDPOINTS}/${id}`, take, heard };
}

for (const format of ["discord", "slack"] as const) {
  test(`${format} gets alerts as sentences with links, and no sales unless they are chosen`, async (t) => {
    const { bursar, paypalHook, subscribed, take } = await start(t, format);
    const { sale } = await subscribed("ada");
    await paypalHook.send(sale.openDispute());
    await wait(bursar, MINUTE);
    const { text, links } = only(await take());
    const message = `The payment ${sale.id} is in dispute.`;
    assert.equal(text.split("\n")[0], `Default: A payer has opened a dispute. ${message}`);
    const link = new URL(only(links));
    assert.equal(link.origin + link.pathname, `${ORIGIN}/admin/disputes`);
    assert.equal(link.searchParams.get("brand"), "1");
    const payment = must(link.searchParams.get("payment"));
    assert.equal(
      only(await bursar.master.list<{ player: string }>(`${ADMIN}/disputes`, { payment })).player,
      "ada",
    );

    await paypalHook.send(sale.resolveDispute("SELLER"));
    await wait(bursar, MINUTE);
    assert.ok(only(await take()).text.includes(`This no longer needs you: ${message}`));
  });

  test(`a player's id can neither ping nor format in ${format}`, async (t) => {
    const { subscribed, take } = await start(t, format, SALES);
    const player = "@everyone <!here> <@1> *a* _b_ `c` [d](https://e.example.com) ||f||";
    await subscribed(player);
    const { text, pings, marks, links } = only(await take());
    assert.equal(text.split("\n")[0], `Default: ${player} paid 5.00 USD for galactic_citizen.`);
    // Discord has the brand's name in bold.
    assert.deepEqual([pings, marks], [false, format === "discord" ? ["**", "**"] : []]);
    assert.match(
      only(links),
      /^https:\/\/bursar\.example\.com\/admin\/payments\/pay_\w+\?brand=1$/,
    );
  });

  test(`${format} is left alone for as long as it asks, and then gets the rest in order`, async (t) => {
    const { bursar, master, chat, path, subscribed, heard } = await start(t, format, SALES);
    for (const player of ["a", "b", "c", "d"]) await subscribed(player);
    const all = await heard();
    chat.limit = { posts: 2, seconds: 150 };
    bursar.clock.advance(MINUTE);
    expectStatus(await master.post(`${path}/resend`, { since: START }), 200);
    assert.deepEqual(await heard(), all.slice(0, 2));
    const calls = bursar.network.callsTo(/discord|slack/).length;
    assert.equal(calls, 4 + 3);

    await wait(bursar, MINUTE, 2);
    assert.equal(bursar.network.callsTo(/discord|slack/).length, calls);
    await wait(bursar, MINUTE);
    assert.deepEqual(await heard(), all.slice(2));
  });

  test(`a deleted webhook at ${format} is called no more, until it is replaced`, async (t) => {
    const { bursar, master, chat, path, subscribed, heard } = await start(t, format, SALES);
    chat.isDeleted = true;
    await subscribed("ada");
    await wait(bursar, DAY, 2);
    assert.equal(bursar.network.callsTo(/discord|slack/).length, 1);
    assert.deepEqual(await alertKinds(bursar), ["endpoint_failing"]);
    assert.equal((await master.list(`${ADMIN}/audit`, { action: "endpoint.give_up" })).length, 1);

    chat.isDeleted = false;
    expectStatus(await master.sendJson("PATCH", path, { url: chat.url }), 200);
    await wait(bursar, MINUTE, 2);
    assert.equal((await heard()).length, 1);
    assert.deepEqual(await alertKinds(bursar), []);
  });

  test(`the address at ${format} is a secret, and the test button says how it answers`, async (t) => {
    const { bursar, master, chat, path, heard } = await start(t, format);
    const press = async () => expectStatus(await master.post<Attempt>(`${path}/test`), 200);
    assert.equal((await press()).error, null);
    assert.deepEqual(await heard(), ["Default: This is a test. Bursar can post here."]);

    const other = `${chat.url}-other-token`;
    const edited = await master.sendJson<{ url: string }>("PATCH", path, { url: other });
    assert.equal(expectStatus(edited, 200).url, `${new URL(chat.url).origin}/…`);
    expectInvalid(await master.sendJson("PATCH", path, { url: edited.body.url }), "url");
    assert.match(must((await press()).answer), /Unknown Webhook|no_service/);
    bursar.network.intercept(/other/, ({ url }) => new Response(`No ${url}`, { status: 500 }));
    const seen = [await press(), await master.list(ENDPOINTS), await master.read(path)];
    const kept = [await bursar.db.dump(), await bursar.logs()];
    assert.doesNotMatch(JSON.stringify([seen, kept]), /-token/);
    expectError(await master.post(`${path}/rotate-secret`), 409, "conflict");
  });
}

test("a chat hears of each sale once, of refunds, failures, disputes and cancellations, and of no import", async (t) => {
  const shop = await start(t, "slack", SALES);
  const { bursar, master, paypalHook, subscribe, heard, path } = shop;
  const old = subscribe("imported");
  old.activate();
  old.charge().complete();
  old.cancel();
  const upload = { method: "POST", body: old.id };
  expectStatus(
    await master.send(`${ADMIN}/subscription-imports?announce_payments=true`, upload),
    200,
  );
  assert.equal((await shop.payments()).length, 1);

  const subscription = subscribe("ada");
  const activated = subscription.activate();
  const sale = subscription.charge();
  await paypalHook.send(sale.complete(), activated);
  for (const change of [
    () => sale.openDispute(),
    () => sale.resolveDispute("SELLER"),
    () => sale.refund(usd("2.00")),
    () => subscription.failPayment(),
    () => subscription.cancel(),
  ]) {
    await bursar.settle();
    bursar.clock.advance(MINUTE);
    await paypalHook.send(change());
  }
  const expected = [
    "ada paid 5.00 USD for galactic_citizen.",
    "A dispute with ada over 5.00 USD is open.",
    "A dispute with ada over 5.00 USD is won.",
    "Of the 5.00 USD that ada paid for galactic_citizen, 2.00 USD has gone back.",
    "A payment by ada for galactic_citizen failed.",
    "The subscription of ada to galactic_citizen is cancelled. Access ends on 2026-04-10.",
  ].map((it) => `Default: ${it}`);
  assert.deepEqual(await heard(), expected);
  expectStatus(await master.post(`${path}/resend`, { since: START }), 200);
  assert.deepEqual(await heard(), expected);
});

test("a chat takes no type that has no sentence, so it never passes for the app", async (t) => {
  const { master, chat, path } = await start(t, "discord");
  const types = ["player.password_reset"];
  expectInvalid(await master.post(ENDPOINTS, { url: chat.url, format: "discord", types }), "types");
  expectInvalid(await master.sendJson("PATCH", path, { types }), "types");
  expectInvalid(await master.post(ENDPOINTS, { url: chat.url, format: "teams" }), "format");
  const emptied = await master.sendJson<{ types: string[] }>("PATCH", path, { types: [] });
  assert.deepEqual(emptied.body.types, ["alert.raised", "alert.resolved"]);
});
