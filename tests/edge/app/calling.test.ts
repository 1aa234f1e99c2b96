/** What it takes for an app to call the API: its key, its role, its parameters and its description. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ORIGIN } from "../../harness/runtime.ts";
import { CHECKOUTS, keyed, must, RETURN_URL, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import type { Entitlement, Payment } from "../../harness/types.ts";

test("a key names no brand, and reaches no other than its own", async (t) => {
  const { bursar, invoice, btcpayHook } = await startSelling(t);
  await btcpayHook.send(invoice("ada").settle());
  const { id } = await bursar.master.create<{ id: number }>(`${ADMIN}/brands`, {
    code: "tide",
    name: "Tide",
  });
  const theirs = await bursar.master
    .with({ "x-brand-id": String(id) })
    .create<{ token: string }>(`${ADMIN}/keys`, { name: "Tide", role: "app" });
  const [ours, other] = [(await keyed(bursar, "app")).token, theirs.token].map((it) =>
    bursar.anonymous.as(it),
  );
  const sees = async (api = bursar.anonymous) => [
    (await api.read<Entitlement>("/api/v1/entitlements/ada")).active,
    expectStatus(
      await api.post<{ items: Entitlement[] }>("/api/v1/entitlement-batches", { players: ["ada"] }),
      200,
    ).items[0]?.active,
    (await api.list("/api/v1/entitlements")).length,
    (await api.list(`${ADMIN}/payments`)).length,
  ];
  assert.deepEqual(
    [await sees(ours), await sees(other)],
    [
      [true, true, 1, 1],
      [false, false, 0, 0],
    ],
  );
  assert.match((await must(other).get("/api/v1/public/config")).text, /Tide/);
  expectError(await bursar.anonymous.get("/api/v1/public/config"), 400, "brand_context_required");
  const naming = must(other).with({ "x-brand-id": "1" });
  expectError(
    await naming.post("/api/v1/entitlement-batches", { players: ["ada"] }),
    404,
    "not_found",
  );

  // On one game's own domain, another game's key is a mistake that should show.
  await bursar.master.sendJson("PATCH", `${ADMIN}/brands/1`, { domains: [new URL(ORIGIN).host] });
  assert.deepEqual(await sees(ours), [true, true, 1, 1]);
  expectError(await must(other).get("/api/v1/entitlements/ada"), 404, "not_found");
});

test("the role app lists a player's payments and cancels for them, and cannot grant or refund", async (t) => {
  const shop = await startSelling(t);
  const { bursar } = shop;
  const app = bursar.anonymous.as((await keyed(bursar, "app")).token);
  const order = { player: "ada", plan: CITIZEN.code, provider: "paypal", return_url: RETURN_URL };
  const atPayPal = shop.subscriptionAt(await app.create(CHECKOUTS, order));
  await shop.paypalHook.send(atPayPal.activate(), atPayPal.charge().complete());
  await shop.btcpayHook.send(shop.invoice("bo").settle());

  const [payment, ...others] = await app.list<Payment>(`${ADMIN}/payments`, { player: "ada" });
  const id = must(
    (await app.list<{ id: string }>(`${ADMIN}/subscriptions`, { player: "ada" }))[0],
  ).id;
  assert.deepEqual([payment?.amount, others], [CITIZEN.price, []]);
  expectError(
    await app.post(`${ADMIN}/payments/${must(payment).id}/refunds`, { reason: "No." }),
    403,
    "forbidden",
  );
  expectError(
    await app.post(`${ADMIN}/grants`, { player: "ada", plan: CITIZEN.code, reason: "No." }),
    403,
    "forbidden",
  );
  expectError(
    await app.post(`${ADMIN}/subscriptions/${id}/plan`, { plan: "regional_owner" }),
    403,
    "forbidden",
  );
  expectError(await app.post(`/api/v1/players/bo/subscriptions/${id}/cancel`), 404, "not_found");
  expectStatus(await app.post(`/api/v1/players/ada/subscriptions/${id}/cancel`), 200);
  assert.equal(atPayPal.status, "CANCELLED");
});

test("an unknown query parameter is named in a header, and a new route refuses it", async (t) => {
  const { master, anonymous } = await Bursar.start(t);
  const named = async (path: string) => {
    const { status, headers } = await master.get(path);
    return [status, headers.get("x-unknown-parameters")];
  };
  assert.deepEqual(await named(`${ADMIN}/payments?player=ada&limit=5`), [200, null]);
  assert.deepEqual(await named(`${ADMIN}/payments?playr=ada&limit=5&a%0D%0A%C3%BC=1`), [
    200,
    "playr, a%0D%0A%C3%BC",
  ]);
  assert.deepEqual(await named("/health?probe"), [200, "probe"]);
  assert.deepEqual(await named("/api/v1/entitlements?since=3"), [422, "since"]);
  expectInvalid(
    await master.post("/api/v1/entitlement-batches?dry_run=true", { players: [] }),
    "dry_run",
  );
  assert.match((await master.get("/api/v1/entitlements?since=3")).text, /which has cursor, limit/);
  expectError(await anonymous.get("/api/v1/entitlements?since=3"), 401, "unauthenticated");

  type Description = {
    paths: Record<string, { get?: { parameters: { name: string; in: string }[] } }>;
  };
  for (const [path, { get }] of Object.entries(
    (await anonymous.read<Description>("/openapi.json")).paths,
  )) {
    const query = get?.parameters
      .filter((it) => it.in === "query")
      .map(({ name }) => `${name}=`)
      .join("&");
    if (query)
      assert.equal((await named(`${path.replace(/\{\w+\}/g, "1")}?${query}`))[1], null, path);
  }
});

test("the app's part of the description is whole by itself, and the reference's links all lead somewhere", async (t) => {
  const { anonymous } = await Bursar.start(t);
  const part = await anonymous.get<{ paths: object; components: { schemas: object } }>(
    "/openapi-app.json",
  );
  const has = (path: string) => path in part.body.paths;
  assert.deepEqual(
    [CHECKOUTS, "/api/v1/entitlements", `${ADMIN}/grants`, `${ADMIN}/keys`].map(has),
    [true, true, false, false],
  );
  const referred = new Set(
    Array.from(part.text.matchAll(/#\/components\/schemas\/(\w+)/g), ([, name]) => name),
  );
  assert.deepEqual([...referred].sort(), Object.keys(part.body.components.schemas).sort());

  const { text, headers } = await anonymous.get("/reference");
  assert.match(headers.get("content-type") ?? "", /^text\/html/);
  assert.match(text, /POST \/api\/v1\/entitlement-batches/);
  for (const [, anchor = ""] of text.matchAll(/href="#([^"]+)"/g))
    assert.ok(text.includes(`id="${anchor}"`), anchor);
});
