/** /api/v1/admin/providers */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid } from "../../harness/api.ts";
import { FIRST_MONTH, noon, startShop } from "../../harness/index.ts";
import { ORIGIN } from "../../harness/runtime.ts";
import { randomKey } from "../../harness/secrets.ts";
import { ADMIN, Endpoint } from "../../harness/shop.ts";
import { faults } from "../../simulators/network.ts";

const PROVIDERS = `${ADMIN}/providers`;

for (const PUBLIC_URL of [undefined, "https://pay.example.com"]) {
  test(`connections show their webhook URL under ${PUBLIC_URL ?? "the request's origin"}`, async (t) => {
    const shop = await startShop(t, { variables: { PUBLIC_URL } });
    const common = ({ id, path }: { id: string; path: string }) => ({
      id,
      webhook_url: (PUBLIC_URL ?? ORIGIN) + path,
      failing_since: null,
      last_error: null,
      disconnected_at: null,
      created_at: noon("2026-03-10"),
    });
    const { url, store_id } = shop.btcpay.connection;
    const { environment, webhook_id } = shop.paypal.connection;

    assert.deepEqual(await shop.bursar.master.list(PROVIDERS), [
      { ...common(shop.btcpayHook), provider: "btcpay", url, store_id, network: "mainnet" },
      { ...common(shop.paypalHook), provider: "paypal", environment, webhook_id },
    ]);
  });
}

test("credentials are stored encrypted, and reach no answer, audit entry or log", async (t) => {
  const { bursar, paypal, btcpay } = await startShop(t);
  const keyed = bursar.master.with({ "idempotency-key": "key-1" });
  const created = await keyed.create(`${PROVIDERS}/btcpay`, btcpay.connection);
  const refused = await bursar.master.post(`${PROVIDERS}/paypal`, {
    ...paypal.connection,
    environment: "staging",
  });

  const dump = await bursar.db.dump();
  const everything = JSON.stringify([created, refused.text, dump, await bursar.logs()]);
  const { MASTER_KEY } = bursar.secrets;
  for (const secret of [
    paypal.api.clientSecret,
    btcpay.apiKey,
    btcpay.webhook.secret,
    MASTER_KEY,
  ]) {
    assert.ok(!everything.includes(secret));
  }
  assert.deepEqual(
    dump.provider_connections?.map(({ credentials }) => String(credentials).slice(0, 10)),
    Array(3).fill("aesgcm:v1:"),
  );
});

test("connections still work after the encryption key is rotated", async (t) => {
  const { bursar, btcpayHook, invoice, expectStanding } = await startShop(t);
  await bursar.restart({ ENCRYPTION_KEYS: `${randomKey()},${bursar.secrets.ENCRYPTION_KEYS}` });

  await btcpayHook.send(invoice("player-1").settle());
  await expectStanding("player-1", FIRST_MONTH);
});

test("without a webhook id, the webhook is registered at PayPal", async (t) => {
  const { bursar, paypal, subscribe, expectStanding } = await startShop(t);
  const hook = await Endpoint.connect(bursar, "paypal", paypal, { webhook_id: undefined });
  assert.equal(paypal.api.webhook.url, ORIGIN + hook.path);

  const subscription = subscribe("player-1");
  const events = [subscription.activate(), subscription.charge().complete()];
  const wanted = paypal.api.webhook.event_types?.map(({ name }) => name) ?? [];
  await hook.send(...events.filter(({ event_type }) => wanted.includes(event_type)));
  await expectStanding("player-1", FIRST_MONTH);
});

test("without a webhook secret, the webhook is registered at BTCPay", async (t) => {
  const { bursar, btcpay, invoice, expectStanding } = await startShop(t);
  const hook = await Endpoint.connect(bursar, "btcpay", btcpay, { webhook_secret: undefined });
  assert.equal(btcpay.webhook.url, ORIGIN + hook.path);

  await hook.send(invoice("player-1").settle());
  await expectStanding("player-1", FIRST_MONTH);
});

test("nothing is stored when the provider does not register the webhook", async (t) => {
  const { bursar, paypal, btcpay } = await startShop(t);
  const wrongSecret = { ...paypal.connection, client_secret: "wrong", webhook_id: undefined };
  const unregistered = { ...btcpay.connection, webhook_secret: undefined };
  bursar.network.intercept(/\/stores\//, faults.status(502));

  const { master } = bursar;
  expectError(await master.post(`${PROVIDERS}/paypal`, wrongSecret), 422, "provider_refused");
  expectError(await master.post(`${PROVIDERS}/btcpay`, unregistered), 503, "provider_unavailable");
  assert.equal(await bursar.db.count("provider_connections"), 2);
});

test("connecting an account again does not count its payments twice", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectStanding } = await startShop(t);
  const second = await Endpoint.connect(bursar, "btcpay", btcpay);
  const settlement = invoice("player-1").settle();

  await bursar.db.race([btcpayHook, second].map((hook) => () => hook.send(settlement)));
  await expectStanding("player-1", FIRST_MONTH);
});

test("unsafe settings are refused by name, and nothing is called", async (t) => {
  const { bursar, paypal, btcpay } = await startShop(t);
  const connections = { paypal: paypal.connection, btcpay: btcpay.connection };
  const callsBefore = [...bursar.network.calls];

  for (const [provider, field, value] of [
    ["paypal", "webhook_id", "WEBHOOK_ID"],
    ["paypal", "client_secret", ""],
    ["btcpay", "webhook_secret", ""],
    ["btcpay", "store_id", "../server"],
    ["btcpay", "url", "http://btcpay.example.com"],
    ["btcpay", "url", "https://localhost"],
    ["btcpay", "url", "https://user:word@btcpay.example.com"],
  ] as const) {
    const body = { ...connections[provider], [field]: value };
    expectInvalid(await bursar.master.post(`${PROVIDERS}/${provider}`, body), field);
  }
  assert.equal(await bursar.db.count("provider_connections"), 2);
  assert.deepEqual(bursar.network.calls, callsBefore);
});
