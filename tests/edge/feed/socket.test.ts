/** /api/v1/ws, through a real socket. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { Bursar } from "../../harness/bursar.ts";
import { addBrand, desk } from "../../harness/desk.ts";
import { game } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { Office } from "../../harness/office.ts";
import { type Counts, FeedSocket, type Handshake } from "../../harness/socket.ts";
import { MINUTE } from "../../simulators/clock.ts";

const FINANCE = ["admin.finance.view"];
const NOTHING: Counts = {
  deposits: 0,
  withdrawals: 0,
  held_events: null,
  reviews: null,
  alerts: 0,
};
const refusal = (reason: string) => ({ code: 1008, reason });

const firstWord = async (bursar: Bursar, handshake: Handshake) =>
  (await FeedSocket.open(bursar, handshake)).next();

async function listening(office: Office) {
  const person = await office.hire(FINANCE);
  const socket = await FeedSocket.open(office.bursar, { token: person.tokens.access_token });
  assert.deepEqual(await socket.next(), NOTHING);
  return { ...person, socket };
}

test("it pushes what changes, within the listener's brand and scopes", async (t) => {
  const office = await Office.start(t);
  const other = await addBrand(office.master);
  const { id, socket } = await listening(office);
  assert.equal(socket.protocol, "bearer");

  await desk(other.api).deposit(await game(other.api).player());
  await office.bursar.settle();
  const { deposit, decide, withdraw } = desk(office.master);
  const player = await game(office.master).player("player-1", "5.00");
  await withdraw(player);
  assert.deepEqual(await socket.next(), { ...NOTHING, withdrawals: 1 });
  const made = await deposit(player);
  assert.deepEqual(await socket.next(), { ...NOTHING, withdrawals: 1, deposits: 1 });
  await decide(made, "approve");
  assert.deepEqual(await socket.next(), { ...NOTHING, withdrawals: 1 });

  await office.change(id, "revoke", { scopes: FINANCE });
  assert.deepEqual(await socket.next(), { ...NOTHING, deposits: null, withdrawals: null });
  await office.change(id, "brands", { brands: [other.id] });
  assert.deepEqual(await socket.next(), refusal("not_found"));
});

test("held events and reviews are pushed as they come and go", async (t) => {
  const shop = await startShop(t);
  const { bursar } = shop;
  await bursar.settle();
  const socket = await FeedSocket.open(bursar, { token: bursar.secrets.MASTER_KEY });
  const before = (await socket.next()) as Counts;
  assert.equal(before.held_events, 0);

  const invoice = shop.invoice("player-1");
  invoice.expire();
  await shop.btcpayHook.send(invoice.pay());
  assert.deepEqual(await socket.next(), { ...before, held_events: 1 });
  expectStatus(await shop.act("dismiss", await shop.newestEventId()), 200);
  assert.deepEqual(await socket.next(), { ...before, reviews: Number(before.reviews) + 1 });
});

test("a socket that may not listen is closed with 1008 and the cause", async (t) => {
  const office = await Office.start(t);
  const { bursar } = office;
  const other = await addBrand(office.master);
  const { id, tokens } = await office.hire(FINANCE);
  const token = tokens.access_token;
  await office.change(id, "brands", { brands: [other.id] });

  assert.deepEqual(await firstWord(bursar, {}), refusal("unauthenticated"));
  assert.deepEqual(await firstWord(bursar, { token: "guess" }), refusal("unauthenticated"));
  assert.deepEqual(await firstWord(bursar, { token }), refusal("not_found"));
  assert.deepEqual(
    await firstWord(bursar, { token, query: {} }),
    refusal("brand_context_required"),
  );
  const app = await office.makeKey("app");
  assert.deepEqual(await firstWord(bursar, { token: app.token }), refusal("forbidden"));
});

test("the cookie counts only with this site's Origin", async (t) => {
  const office = await Office.start(t);
  const browser = await office.browser().signIn((await office.hire(FINANCE)).account);
  const cookie = browser.cookies.headerFor("/api/v1/ws");
  const from = (headers: object) => firstWord(office.bursar, { headers: { cookie, ...headers } });

  assert.deepEqual(await from({ origin: (await office.bursar.address()).origin }), NOTHING);
  assert.deepEqual(await from({ origin: "https://elsewhere.example.com" }), refusal("forbidden"));
  assert.deepEqual(await from({}), refusal("forbidden"));
});

test("a token in the query closes with 4003, unless development allows it", async (t) => {
  const bursar = await Bursar.start(t);
  const codeWith = async (variables: Record<string, string>) => {
    await bursar.restart(variables);
    const heard = await firstWord(bursar, {
      query: { brand: "1", token: bursar.secrets.MASTER_KEY },
    });
    return "code" in heard ? heard.code : "open";
  };
  assert.equal(await codeWith({ ENVIRONMENT: "development" }), 4003);
  assert.equal(await codeWith({ ENVIRONMENT: "development", FEED_QUERY_TOKEN: "1" }), "open");
  assert.equal(await codeWith({ FEED_QUERY_TOKEN: "1" }), 4003);
});

test("an address gets 20 connections a minute", async (t) => {
  const bursar = await Bursar.start(t);
  const from = (address: string) =>
    firstWord(bursar, {
      token: bursar.secrets.MASTER_KEY,
      headers: { "cf-connecting-ip": address },
    });
  for (let count = 0; count < 20; count += 1) assert.ok("deposits" in (await from("192.0.2.1")));
  assert.deepEqual(await from("192.0.2.1"), refusal("rate_limited"));
  assert.ok("deposits" in (await from("192.0.2.2")));
  bursar.clock.advance(MINUTE);
  assert.ok("deposits" in (await from("192.0.2.1")));
  const { text } = await bursar.master.get("/api/v1/admin/metrics");
  assert.match(text, /^bursar_socket_limit_refusals_total\{reason="rate_limited"\} 1$/m);
});

test("when the limiter fails, production refuses and development does not", async (t) => {
  const bursar = await Bursar.start(t);
  const connect = () =>
    bursar.db.withInsertsRefused("counters", () =>
      firstWord(bursar, { token: bursar.secrets.MASTER_KEY }),
    );
  assert.deepEqual(await connect(), refusal("storage_unavailable"));
  await bursar.restart({ ENVIRONMENT: "development" });
  assert.ok("deposits" in (await connect()));
});

test("it closes by itself when its token expires", async (t) => {
  const office = await Office.start(t);
  const { bursar } = office;
  const { tokens } = await office.hire(FINANCE);
  await bursar.settle();
  bursar.clock.advance(15 * MINUTE - 500);
  const socket = await FeedSocket.open(bursar, { token: tokens.access_token });
  assert.deepEqual(await socket.next(), NOTHING);

  // Settling tells the worker the time, and starts no update.
  bursar.clock.advance(500);
  await bursar.settle();
  assert.deepEqual(await socket.next(), refusal("access_token_expired"));
});

test("it closes when its session ends or its operator is disabled, and others stay", async (t) => {
  const office = await Office.start(t);
  const [leaver, revoked, disabled, stayer] = [
    await listening(office),
    await listening(office),
    await listening(office),
    await listening(office),
  ];
  expectStatus(await leaver.api.post(`${AUTH}/logout`), 200);
  assert.deepEqual(await leaver.socket.next(), refusal("session_expired"));
  expectStatus(
    await office.master.post(`/api/v1/users/${revoked.id}/sessions/${revoked.session}/revoke`),
    200,
  );
  assert.deepEqual(await revoked.socket.next(), refusal("session_expired"));
  await office.change(disabled.id, "disable");
  assert.deepEqual(await disabled.socket.next(), refusal("forbidden"));

  await desk(office.master).deposit(await game(office.master).player());
  assert.deepEqual(await stayer.socket.next(), { ...NOTHING, deposits: 1 });
});
