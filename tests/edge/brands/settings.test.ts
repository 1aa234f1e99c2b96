/** A brand's settings: importing them, their layers, and what they stop. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Api, expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { addBrand } from "../../harness/desk.ts";
import { API, configure, game, unique } from "../../harness/game.ts";
import { FIRST_MONTH } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { CHECKOUTS, keyed, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import type { AuditEntry } from "../../harness/types.ts";
import { usd } from "../../simulators/wire.ts";

const CONFIG = `${API}/brands/1/config`;
const PROVIDERS = `${API}/brands/1/providers`;

type Config = Record<string, unknown>;

const exported = (api: Api, brand = 1) =>
  api.read<{ config: Config }>(`${API}/brands/${brand}/config/export`);
const setGlobally = async (master: Api, config: object) =>
  expectStatus(await master.sendJson("PATCH", `${ADMIN}/global-settings`, { config }), 200);
const publicConfig = ({ anonymous }: Bursar) =>
  anonymous.with({ "x-brand-id": "1" }).read<Config>(`${API}/public/config`);

test("the three shapes of an import mean the same, and an export imports as it is", async (t) => {
  const { master } = await Bursar.start(t);
  const config = { rebate_rate: 0.05, sms_policy: { enabled: true, daily_limit: 3 } };
  const entries = [
    { key: " Rebate_Rate", value: "0.050" },
    { key: "sms_policy", value: '{"enabled": "1"}' },
    { key: "sms_policy.daily_limit", value: "3" },
  ];
  expectStatus(await master.post(`${CONFIG}/import`, { config }), 200);
  const first = await exported(master);
  assert.equal(first.config.rebate_rate, "0.05");

  for (const body of [{ entries }, { brand: { id: 7, name: "Old", config } }, first]) {
    const { id } = await addBrand(master, unique());
    assert.notDeepEqual(await exported(master, id), first);
    expectStatus(await master.post(`${API}/brands/${id}/config/import`, body), 200);
    assert.deepEqual(await exported(master, id), first);
  }
  const schema = await master.read<{ properties: Config }>(`${API}/brands/config/schema`);
  assert.deepEqual(Object.keys(schema.properties).sort(), Object.keys(first.config).sort());
});

test("an import is written whole, audited and announced, or not at all", async (t) => {
  const bursar = await Bursar.start(t);
  const { master } = bursar;
  await configure(master, { cashback_rate: "0.01" });
  const listener = await Listener.add(bursar, "app.example.com", ["settings.changed"]);
  const before = await exported(master);
  const config = { cashback_rate: "0.02" };
  const changes = { cashback_rate: { before: "0.01", after: "0.02" } };

  for (const [wrong, field] of [
    [{ rebate_rate: "1.5" }, "rebate_rate"],
    [{ rebate: "0.1" }, "rebate"],
    [{ feature_policy: { checkout: "perhaps" } }, "feature_policy.checkout"],
    [{ deposit_min_amount: 9, deposit_max_amount: 2 }, "payment_policy.deposit_min_amount"],
  ] as const) {
    expectInvalid(
      await master.post(`${CONFIG}/import`, { config: { ...config, ...wrong } }),
      field,
    );
  }
  expectInvalid(await master.post(`${CONFIG}/import`, { config, entries: [] }), "config");
  const dry = await master.post<Config>(`${CONFIG}/import`, { config, dry_run: true });
  assert.deepEqual(expectStatus(dry, 200).changes, changes);
  assert.deepEqual([await exported(master), await listener.take()], [before, []]);

  expectStatus(await master.post(`${CONFIG}/import`, { config }), 200);
  const [entry] = await master.list<AuditEntry>(`${ADMIN}/audit`, { action: "settings.import" });
  assert.deepEqual(entry?.changes, changes);
  assert.deepEqual(
    (await listener.take()).map(({ data }) => data.cashback_rate),
    ["0.02"],
  );
});

test("maintenance is inherited unless the brand says false or empty", async (t) => {
  const bursar = await Bursar.start(t);
  await setGlobally(bursar.master, { maintenance: true, maintenance_message: "Back at two." });
  const after = async (frontend_config: object) => {
    await configure(bursar.master, { frontend_config });
    const shown = await publicConfig(bursar);
    const { maintenance, maintenance_message } = shown.frontend_config as Config;
    return [maintenance, maintenance_message, shown.checkout_open];
  };
  assert.deepEqual(await after({}), [true, "Back at two.", false]);
  assert.deepEqual(await after({ maintenance: false, maintenance_message: "" }), [false, "", true]);
  assert.deepEqual(await after({ maintenance: null }), [true, "", false]);
  assert.doesNotMatch(JSON.stringify(await publicConfig(bursar)), /sms_policy|rebate_rate/);
});

test("each layer stops checkouts, deposits and registration, but never a payment", async (t) => {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  const { api } = await keyed(shop.bursar, "app");
  const player = await game(master).player();
  const begun = await shop.checkout("player-1", "btcpay");
  const attempts = async () => {
    const amount = usd("5.00");
    const answers = [
      await api.post(CHECKOUTS, { player, plan: CITIZEN.code, provider: "btcpay" }),
      await api.post(`${API}/deposits`, { player, amount, reference: unique() }),
      await api.post(`${API}/deposit-checkouts`, { player, amount, provider: "btcpay" }),
      await api.post(`${ADMIN}/players`, { id: unique() }),
    ];
    return answers.map(({ status, body }) => (body as { error?: Config }).error?.code ?? status);
  };
  const off = "switched_off";

  for (const [config, expected] of [
    [{}, [201, 201, 201, 201]],
    [{ feature_policy: { checkout: false, registration: false } }, [off, 201, 201, off]],
    [{ feature_policy: { deposits: false } }, [201, off, off, 201]],
    [{ payment_policy: { checkout_enabled: false, deposit_enabled: false } }, [off, off, off, 201]],
    [{ registration_policy: { enabled: false } }, [201, 201, 201, off]],
    [{ deposit_min_amount: 6 }, [201, "invalid_fields", "invalid_fields", 201]],
    [{ deposit_min_amount: 6, payment_policy: { deposit_min_amount: 5 } }, [201, 201, 201, 201]],
    [{ frontend_config: { maintenance: true } }, Array(4).fill("maintenance")],
  ] as const) {
    await configure(master, config);
    assert.deepEqual(await attempts(), expected, JSON.stringify(config));
    await configure(master, Object.fromEntries(Object.keys(config).map((key) => [key, null])));
  }

  await configure(master, {
    frontend_config: { maintenance: true },
    feature_policy: { checkout: false, registration: false },
  });
  await shop.btcpayHook.send(shop.invoiceAt(begun).settle(), shop.invoice("stranger").settle());
  for (const payer of ["player-1", "stranger"]) await shop.expectStanding(payer, FIRST_MONTH);
});

test("the provider list is inherited until its first edit, and again once cleared", async (t) => {
  const { bursar } = await startSelling(t);
  const { master } = bursar;
  const expectList = async (inherited: boolean, providers: string[]) => {
    assert.deepEqual(await master.read(PROVIDERS), { inherited, providers });
    assert.deepEqual((await publicConfig(bursar)).providers, providers);
  };
  await setGlobally(master, { visible_providers: ["paypal", "btcpay"] });
  await expectList(true, ["paypal", "btcpay"]);

  expectStatus(await master.sendJson("PATCH", `${PROVIDERS}/btcpay`, { enabled: false }), 200);
  await setGlobally(master, { visible_providers: ["btcpay", "zaprite"] });
  await expectList(false, ["paypal"]);
  const checkout = { player: "player-1", plan: CITIZEN.code, provider: "btcpay" };
  expectError(await master.post(CHECKOUTS, checkout), 403, "switched_off");

  expectStatus(await master.send(PROVIDERS, { method: "DELETE" }), 200);
  await expectList(true, ["btcpay", "zaprite"]);
  expectStatus(await master.post(CHECKOUTS, checkout), 201);
});
