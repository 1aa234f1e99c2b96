/** The link to the payer's page, and what its session reaches. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH, CookieJar } from "../../harness/browser.ts";
import { API, configure } from "../../harness/game.ts";
import { noon } from "../../harness/index.ts";
import { type Checkout, keyed, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { HOUR, MINUTE } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { startCounter } from "../billing/counter.ts";

async function start(t: TestContext) {
  const shop = await startCounter(t);
  const { anonymous } = shop.bursar;
  const { api: app } = await keyed(shop.bursar, "app");
  const link = async (player: string) => {
    const { url } = await app.create<{ url: string }>(`${API}/portal-sessions`, {
      player,
      return_url: RETURN_URL,
    });
    return url.slice(new URL(url).origin.length);
  };
  const open = async (path: string) => {
    const { headers } = await anonymous.get(path);
    const jar = new CookieJar();
    jar.keep(headers);
    const browser = anonymous.with({ cookie: jar.headerFor("/"), "x-brand-id": "1" });
    const page = browser.with({
      "x-visit": "1",
      "x-csrf-token": jar.value("bursar_visit_csrf") ?? "",
    });
    return { to: headers.get("location"), cookies: headers.getSetCookie(), browser, page };
  };
  return {
    ...shop,
    app,
    link,
    open,
    visit: async (player: string) => (await open(await link(player))).page,
  };
}

test("a link opens once, within ten minutes, in its own brand", async (t) => {
  const { bursar, link, open } = await start(t);
  const [path, late] = [await link("ada"), await link("ada")];
  await bursar.master.create(`${ADMIN}/brands`, { code: "second", name: "Second" });
  assert.equal((await open(path.replace("brand=1", "brand=2"))).to, "/account/2?error=link");

  const tries = await Promise.all([1, 2, 3, 4].map(() => open(path)));
  assert.deepEqual(tries.map(({ to, cookies }) => `${to} ${cookies.length}`).sort(), [
    "/account/1 2",
    ...Array<string>(3).fill("/account/1?error=link 0"),
  ]);
  bursar.clock.advance(10 * MINUTE);
  assert.deepEqual((await open(late)).cookies, []);
  assert.ok(!JSON.stringify(await bursar.db.dump()).includes(late.slice(-64)));
});

test("its session reaches that player alone, for an hour", async (t) => {
  const shop = await start(t);
  await shop.signUp("bo");
  const { page, browser } = await shop.open(await shop.link("ada"));
  assert.partialDeepStrictEqual(await page.read(`${API}/account`), {
    player: "ada",
    return_url: RETURN_URL,
  });
  const { id } = await shop.subscriptionOf("bo");
  for (const path of [
    "players/bo",
    "players/bo/billing",
    "players/bo/payments",
    "admin/payments",
    "entitlements/ada",
  ])
    expectStatus(await page.get(`${API}/${path}`), 403);
  expectStatus(await page.post(`${API}/portal-sessions`, { player: "bo" }), 403);
  expectStatus(await page.post(`${API}/players/ada/subscriptions/${id}/cancel`), 404);
  expectStatus(
    await page.post(`${API}/players/ada/subscriptions/${id}/switch`, { plan: OWNER.code }),
    404,
  );
  expectError(await page.post(`${API}/account/claim-token`), 403, "claim_failed");
  // The console, in the same browser, does not borrow it. Nor can another site use it.
  expectStatus(await browser.get(`${AUTH}/me`), 401);
  expectStatus(
    await page.with({ "x-csrf-token": "" }).post(`${API}/players/ada/redemptions`, { code: "x" }),
    403,
  );

  shop.bursar.clock.advance(HOUR - MINUTE);
  await page.read(`${API}/players/ada/billing`);
  shop.bursar.clock.advance(2 * MINUTE);
  expectStatus(await page.get(`${API}/players/ada/billing`), 401);
});

test("signing out, a newer visit, a merge and an erasure each end it", async (t) => {
  const { visit, admin, prepay, app } = await start(t);
  const status = async (page: Awaited<ReturnType<typeof visit>>, player: string) =>
    (await page.get(`${API}/players/${player}/billing`)).status;
  const [first, second] = [await visit("ada"), await visit("ada")];
  assert.deepEqual([await status(first, "ada"), await status(second, "ada")], [401, 200]);
  expectStatus(await second.post(`${AUTH}/logout`), 200);
  assert.equal(await status(second, "ada"), 401);

  const [merged, erased] = [await visit("ada"), await visit("cy")];
  await prepay("bo");
  await admin("players/ada/merge", { into: "bo" });
  assert.deepEqual([await status(merged, "ada"), await status(merged, "bo")], [403, 403]);
  expectStatus(await app.post(`${API}/portal-sessions`, { player: "ada" }), 404);
  await admin("players/cy/erase", { confirm: "cy" });
  assert.equal(await status(erased, "cy"), 401);
});

test("a player sees their next charge as a coupon runs out, and buys only what is offered", async (t) => {
  const shop = await start(t);
  const { master } = shop.bursar;
  await master.create(`${ADMIN}/coupons`, { percent_off: 30, periods: 2, plans: [CITIZEN.code] });
  await shop.plan("secret", {}, { hidden: true });
  const page = await shop.visit("ada");
  const billing = () =>
    shop.app.read<{ holdings: unknown[]; offers: unknown[]; providers: string[] }>(
      `${API}/players/ada/billing`,
    );
  assert.partialDeepStrictEqual((await billing()).offers[0], {
    code: CITIZEN.code,
    discount: { price: usd("3.50") },
  });
  for (const route of ["quotes", "checkouts"])
    expectInvalid(
      await page.post(`${API}/players/ada/${route}`, { plan: "secret", provider: "btcpay" }),
      "plan",
    );

  const order = { plan: CITIZEN.code, provider: "paypal" };
  const subscription = shop.subscriptionAt(
    await page.create<Checkout>(`${API}/players/ada/checkouts`, order),
  );
  await shop.paypalHook.send(subscription.activate(), ...subscription.bill());
  for (const [day, amount] of [
    ["2026-04-10", "3.50"],
    ["2026-05-10", "5.00"],
  ] as const) {
    assert.partialDeepStrictEqual((await billing()).holdings, [
      { next_charge: { at: noon(day), amount: usd(amount) } },
    ]);
    await shop.billNext(subscription);
    assert.equal(subscription.sales.at(-1)?.options.amount.amount, amount);
  }
  await configure(master, { feature_policy: { checkout: false } });
  assert.deepEqual((await billing()).providers, []);
});
