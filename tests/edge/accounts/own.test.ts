/** A player who signs in reaches what is their own, and nothing else. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { AUTH, redirectOf } from "../../harness/browser.ts";
import { API, configure, game } from "../../harness/game.ts";
import { FIRST_OPERATOR, type Me, Office, only } from "../../harness/office.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, openShop } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { PayPal } from "../../simulators/paypal/index.ts";

async function start(t: TestContext) {
  const office = await Office.start(t);
  await configure(office.master, { account_policy: { enabled: true } });
  return { office, master: office.master, ...game(office.master) };
}

const tokenFor = async (api: Api) =>
  expectStatus(await api.post<{ token: string }>(`${API}/account/claim-token`), 200).token;

test("anyone may sign in only where, and while, the brand allows it", async (t) => {
  const { office, master } = await start(t);
  await master.create(`${ADMIN}/brands`, { code: "two", name: "Two" });
  const account = office.newAccount();
  for (const query of [{}, { brand: "2" }, { brand: "99" }] as Record<string, string>[]) {
    expectError(await office.browser().trySignIn(account, query), 403, "forbidden");
  }
  assert.equal(
    redirectOf(await office.browser().trySignIn(account, { brand: "1" })).pathname,
    "/account/1",
  );

  const api = await office.visitor(account);
  assert.equal((await api.read<Me>(`${AUTH}/me`)).level, "user");
  expectError(await api.with({ "x-brand-id": "2" }).get(`${API}/account`), 404, "not_found");
  await configure(master, { account_policy: { enabled: false } });
  expectError(await api.get(`${API}/account`), 403, "forbidden");
});

test("a player's account is never an operator, even with an operator's identity", async (t) => {
  const { office, master } = await start(t);
  const api = await office.visitor(FIRST_OPERATOR);
  const [me, owner] = [await api.read<Me>(`${AUTH}/me`), await office.signIn(FIRST_OPERATOR)];
  assert.deepEqual([me.level, me.scopes, me.id === owner.id], ["user", [], false]);
  expectError(await api.get(`${ADMIN}/audit`), 403, "forbidden");
  expectStatus(await owner.api.get(`${ADMIN}/audit`), 200);

  const path = `${ADMIN}/operators/${me.id}`;
  expectError(await master.post(`${path}/level`, { level: "staff" }), 409, "conflict");
  expectError(
    await master.post(`${path}/grant`, { scopes: ["admin.audit.view"] }),
    409,
    "conflict",
  );
  assert.equal(only(await master.list<{ id: string }>(`${ADMIN}/operators`)).id, owner.id);
});

test("every failure of a claim looks alike, and its token works nowhere else", async (t) => {
  const { office, master, player, act } = await start(t);
  const [account, ofDeleted] = [office.newAccount(), office.newAccount()];
  await player("ada", undefined, { email: account.email, name: "Ada" });
  await player("grace");
  await act(`players/${await player("gone", undefined, { email: ofDeleted.email })}/delete`);
  const [api, stranger] = [await office.visitor(account), await office.visitor()];
  const namesake = await office.visitor(office.newAccount({ email: account.email }));
  const claim = (caller: Api, token: string, id = "ada") =>
    caller.post(`${API}/account/claim`, { token, player: id });

  const old = await tokenFor(api);
  office.bursar.clock.advance(5 * MINUTE);
  const token = await tokenFor(api);
  const staff = await office.hire();
  const failures = [
    await stranger.post(`${API}/account/claim-token`),
    await (await office.visitor(ofDeleted)).post(`${API}/account/claim-token`),
    await staff.api.post(`${API}/account/claim-token`),
    await claim(api, old),
    await claim(api, "nonsense"),
    await claim(api, staff.tokens.access_token),
    await claim(api, token, "grace"),
    await claim(api, token, "nobody"),
    await claim(stranger, token),
    await claim(namesake, token),
    await stranger.post(`${API}/account/claim/preview`, { token }),
  ];
  assert.equal(new Set(failures.map((it) => expectError(it, 403, "claim_failed").message)).size, 1);
  expectError(await office.as(token).get(`${API}/players/ada`), 401, "unauthenticated");
  expectError(await api.get(`${API}/players/ada`), 403, "forbidden");

  const preview = await api.post<{ items: unknown }>(`${API}/account/claim/preview`, { token });
  assert.deepEqual(expectStatus(preview, 200).items, [{ id: "ada", name: "Ada" }]);
  expectStatus(await claim(api, token), 200);
  expectStatus(await api.get(`${API}/players/ada`), 200);

  // Changing the address takes the player back.
  await master.sendJson("PATCH", `${ADMIN}/players/ada`, { email: "new@example.com" });
  expectError(await api.get(`${API}/players/ada`), 403, "forbidden");
  expectError(await claim(api, token), 403, "claim_failed");
});

test("an address that the provider has not verified claims nothing", async (t) => {
  const { office, player } = await start(t);
  const account = office.newAccount({ emailVerified: false });
  await player("ada", undefined, { email: account.email });
  const browser = office.browser();
  await browser.trySignIn(account, { brand: "1" });
  const answer = await browser.api.with({ "x-brand-id": "1" }).post(`${API}/account/claim-token`);
  assert.ok([401, 403].includes(answer.status), answer.text);
});

test("a player renews and cancels their own subscription, and no other", async (t) => {
  const { office } = await start(t);
  const { network, clock } = office.bursar;
  const shop = await openShop(
    office,
    await PayPal.start(network, clock, "live"),
    new BtcPay(network, clock),
  );
  const [ada, eve] = [await office.resident("ada"), await office.resident("eve")];
  const subscription = shop.subscribe("ada");
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  const { id } = must((await shop.entitlement("ada")).subscriptions[0]);
  const act = (api: Api, player: string, action: string) =>
    api.post<{ url: string; player: string }>(
      `${API}/players/${player}/subscriptions/${id}/${action}`,
    );

  for (const action of ["cancel", "renew"]) {
    expectError(await act(eve, "ada", action), 403, "forbidden");
    expectError(await act(eve, "eve", action), 404, "not_found");
  }
  expectError(await act(ada, "ada", "renew"), 409, "conflict");
  assert.equal(subscription.status, "ACTIVE");
  expectStatus(await act(ada, "ada", "cancel"), 200);
  assert.equal(subscription.status, "CANCELLED");
  assert.equal(expectStatus(await act(ada, "ada", "renew"), 201).player, "ada");

  await shop.paypalHook.send(shop.subscribe("ada").activate());
  expectError(await act(ada, "ada", "renew"), 409, "already_subscribed");
});

test("members read and post, the owner manages, and only its author edits a post", async (t) => {
  const { office, master, act } = await start(t);
  const callers = {
    owner: await office.resident("owner"),
    author: await office.resident("author"),
    member: await office.resident("member"),
    outsider: await office.resident("outsider"),
    unclaimed: await office.visitor(),
  };
  const { id } = await master.create(`${ADMIN}/regions`, { name: "Club", owner: "owner" });
  const elsewhere = await master.create(`${ADMIN}/regions`, { name: "Other", owner: "outsider" });
  const region = `${API}/regions/${id}`;
  for (const player of ["author", "member"])
    await callers.owner.create(`${region}/members`, { player });
  const post = (await callers.author.create(`${region}/posts`, { text: "Hello" })).id;

  const whoMay = async (method: string, path: string, body?: object) => {
    const names = [];
    for (const [name, api] of Object.entries(callers)) {
      const answer = await api.sendJson(method, path, body);
      if (answer.status < 300) names.push(name);
      else if (answer.status !== 404) expectError(answer, 403, "forbidden");
    }
    return names.join(" ");
  };
  for (const part of ["", "/members", "/posts"])
    assert.equal(await whoMay("GET", region + part), "owner author member");
  assert.equal(await whoMay("POST", `${region}/posts`, { text: "Hi" }), "owner author member");
  assert.equal(await whoMay("POST", `${region}/posts`, { text: "Hi", author: "author" }), "author");
  assert.equal(await whoMay("PATCH", `${region}/posts/${post}`, { text: "Edited" }), "author");
  assert.equal(await whoMay("DELETE", `${API}/regions/${elsewhere.id}/posts/${post}`), "");
  assert.equal(await whoMay("PATCH", region, { name: "Mine" }), "owner");
  assert.equal(await whoMay("DELETE", `${region}/members/member`), "owner");

  await act("players/author/suspend", { kind: "platform" });
  assert.equal(await whoMay("GET", region), "owner");
  await act(`regions/${id}/transfer`, { to: "outsider" });
  assert.equal(await whoMay("POST", `${region}/members`, { player: "member" }), "outsider");
});
