/** The catalogue of brands, how a request finds its brand, and operators of only some. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { usageOf } from "../../harness/database.ts";
import { addBrand } from "../../harness/desk.ts";
import { API } from "../../harness/game.ts";
import { FIRST_MONTH, startShop } from "../../harness/index.ts";
import { FIRST_OPERATOR, Office } from "../../harness/office.ts";
import { ORIGIN } from "../../harness/runtime.ts";
import { CHECKOUTS, keyed } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";

const BRANDS = `${ADMIN}/brands`;
const HOST = new URL(ORIGIN).host;

test("a code is refused if it and another's, or an imported name, start alike", async (t) => {
  const { master, db } = await Bursar.start(t);
  const create = (code: string) => master.post(BRANDS, { code, name: "A brand" });
  const { id } = await addBrand(master, "star");
  expectStatus(
    await master.post(`${ADMIN}/player-imports`, [{ id: "Moon_walker" }, { id: "sun" }]),
    200,
  );
  await master.create(`${ADMIN}/players`, { id: "comet-7" });

  for (const code of ["star", "sta", "starlight", "def", "moon", "sunrise"]) {
    const { fields = {} } = expectError(await create(code), 409, "already_exists");
    assert.deepEqual(Object.keys(fields), ["code"], code);
  }
  expectError(
    await master.sendJson("PATCH", `${BRANDS}/${id}`, { code: "default2" }),
    409,
    "already_exists",
  );
  expectStatus(await master.sendJson("PATCH", `${BRANDS}/${id}`, { code: "stars" }), 200);
  expectStatus(await create("comet"), 201);

  const raced = await db.race([() => create("nova"), () => create("novae")]);
  assert.deepEqual(raced.map(({ status }) => status).sort(), [201, 409]);
});

test("the header names the brand, else the host, and nothing else does", async (t) => {
  const bursar = await Bursar.start(t);
  const codeSeen = async (headers = {}) =>
    (await bursar.anonymous.with(headers).read<{ code: string }>(`${API}/public/config`)).code;
  expectError(await bursar.anonymous.get(`${API}/public/config`), 400, "brand_context_required");

  const { id } = await addBrand(bursar.master, "mapped", [HOST]);
  assert.equal(await codeSeen(), "mapped");
  assert.equal(await codeSeen({ "x-brand-id": "1" }), "default");
  assert.equal(usageOf(await bursar.anonymous.get("/health")).roundTrips, 0);

  const { token } = await keyed(bursar, "app");
  const onThatHost = await bursar.anonymous.as(token).get(`${API}/entitlements/player-1`);
  expectError(onThatHost, 404, "not_found");

  const map = (brand: number, domains: string[]) =>
    bursar.master.sendJson("PATCH", `${BRANDS}/${brand}`, { domains });
  expectError(await map(1, [HOST]), 409, "already_exists");
  expectInvalid(await map(1, ["https://pay.example.com"]), "domains[0]");
  expectStatus(await map(id, []), 200);
  expectStatus(await map(1, [HOST]), 200);
  assert.equal(await codeSeen(), "default");
  expectStatus(await bursar.anonymous.as(token).get(`${API}/entitlements/player-1`), 200);
});

test("a disabled brand sells nothing, and still records what was paid", async (t) => {
  const shop = await startShop(t);
  const { master, anonymous } = shop.bursar;
  const app = await keyed(shop.bursar, "app", "metrics:read");
  const namingNoBrand = anonymous.as(app.token);
  const enable = async (enabled: boolean) =>
    expectStatus(await master.sendJson("PATCH", `${BRANDS}/1`, { enabled }), 200);
  await enable(false);

  const checkout = { player: "player-1", plan: CITIZEN.code, provider: "btcpay" };
  expectError(await master.post(CHECKOUTS, checkout), 403, "brand_disabled");
  expectError(await app.api.get(`${API}/entitlements/player-1`), 403, "brand_disabled");
  expectError(await namingNoBrand.get(`${ADMIN}/metrics`), 403, "brand_disabled");
  const visitor = anonymous.with({ "x-brand-id": "1" });
  expectError(await visitor.get(`${API}/public/content`), 403, "brand_disabled");
  await shop.subscribed("player-1");
  await shop.expectStanding("player-1", FIRST_MONTH);

  await enable(true);
  expectStatus(await app.api.get(`${API}/entitlements/player-1`), 200);
  assert.equal((await namingNoBrand.get(`${ADMIN}/metrics`)).status, 200);
});

test("an operator of some brands sees only those, and has no power over the install", async (t) => {
  const office = await Office.start(t);
  const other = await addBrand(office.master);
  await office.signIn(FIRST_OPERATOR);
  const scopes = ["admin.players.view", "admin.brands.manage", "admin.scopes.grant"];
  const { id, api } = await office.hire(scopes, "administrator");
  const there = api.with({ "x-brand-id": String(other.id) });
  await office.change(id, "brands", { brands: [other.id] });

  assert.deepEqual(
    (await api.list<{ id: number }>(BRANDS)).map((it) => it.id),
    [other.id],
  );
  expectStatus(await there.get(`${ADMIN}/players`), 200);
  expectError(await api.get(`${ADMIN}/players`), 404, "not_found");
  for (const [method, path, body] of [
    ["POST", `operators/${id}/brands`, { brands: null }],
    ["POST", "operators", { email: "friend@example.com" }],
    ["POST", "brands", { code: "mine", name: "Mine" }],
    ["PATCH", "global-settings", { config: { maintenance: true } }],
    ["PATCH", `brands/${other.id}`, { domains: [HOST] }],
  ] as const) {
    expectError(await there.sendJson(method, `${ADMIN}/${path}`, body), 403, "forbidden");
  }

  await office.change(id, "brands", { brands: null });
  expectStatus(await api.get(`${ADMIN}/players`), 200);
});
