/** Checking credentials, reconnecting, disconnecting, and rotating a webhook's secret. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { expectOutcome, expectRejection, FIRST_MONTH, startShop } from "../../harness/index.ts";
import { CHECKOUTS } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, Endpoint } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";

const PROVIDERS = `${ADMIN}/providers`;

test("PayPal's credentials are checked before they are stored or replace others", async (t) => {
  const { bursar, paypal, paypalHook, subscribe } = await startShop(t);
  const { client_id, client_secret, webhook_id } = paypal.connection;
  const reconnect = (body: object) =>
    bursar.master.post(`${PROVIDERS}/${paypalHook.id}/reconnect`, body);
  const before = await bursar.db.query("SELECT * FROM provider_connections");

  const mistyped = { ...paypal.connection, client_secret: "mistyped" };
  expectError(await bursar.master.post(`${PROVIDERS}/paypal`, mistyped), 422, "provider_refused");
  expectError(await reconnect({ client_id, client_secret: "mistyped" }), 422, "provider_refused");
  assert.deepEqual(await bursar.db.query("SELECT * FROM provider_connections"), before);

  expectStatus(await reconnect({ client_id, client_secret, webhook_id: "NEWWEBHOOK" }), 200);
  const signedFor = (webhookId: string) =>
    paypalHook.deliver(paypal.sign(subscribe("player-1").activate(), { webhookId }));
  expectOutcome(await signedFor(webhook_id), "applied");
  bursar.clock.advance(4 * DAY);
  expectRejection(await signedFor(webhook_id), /does not match/);
  expectOutcome(await signedFor("NEWWEBHOOK"), "applied");
});

test("no delivery is lost in a rotation, wherever it stops", async (t) => {
  const { bursar, btcpay, invoice } = await startShop(t);
  const hook = await Endpoint.connect(bursar, "btcpay", btcpay, { webhook_secret: undefined });
  const rotate = () => bursar.master.post(`${PROVIDERS}/${hook.id}/rotate-secret`);
  const deliverWith = (secret: string) =>
    hook.deliver(btcpay.sign(invoice("player-1").settle(), secret));
  const first = btcpay.webhook.secret;

  bursar.network.intercept(/\/webhooks\/\w+$/, faults.status(502), { times: 1 });
  expectError(await rotate(), 503, "provider_unavailable");
  bursar.clock.advance(10 * DAY);
  assert.equal(btcpay.webhook.secret, first);
  expectOutcome(await deliverWith(first), "applied");

  bursar.network.loseAnswer(/\/webhooks\/\w+$/);
  expectError(await rotate(), 503, "provider_unavailable");
  const second = btcpay.webhook.secret;
  assert.notEqual(second, first);
  expectOutcome(await deliverWith(second), "applied");

  expectStatus(await rotate(), 200);
  assert.equal(btcpay.webhook.secret, second);
  expectOutcome(await deliverWith(first), "applied");
  bursar.clock.advance(4 * DAY);
  expectRejection(await deliverWith(first), /does not match/);
  expectOutcome(await deliverWith(second), "applied");
  assert.ok(!JSON.stringify(await bursar.db.dump()).includes(second));
});

test("a disconnected store sells and delivers nothing until it is reconnected", async (t) => {
  const { bursar, btcpay, btcpayHook, invoice, expectStanding } = await startShop(t);
  const path = `${PROVIDERS}/${btcpayHook.id}`;
  const settlement = btcpay.sign(invoice("player-1").settle());
  const order = { player: "player-1", plan: CITIZEN.code, provider: "btcpay" };

  expectStatus(await bursar.master.post(`${path}/disconnect`, { reason: "Moved" }), 200);
  expectError(await btcpayHook.deliver(settlement), 404, "not_found");
  expectError(await bursar.master.post(CHECKOUTS, order), 409, "conflict");

  // The credentials were erased, so all of them must be given again.
  const { api_key, webhook_secret } = btcpay.connection;
  expectError(await bursar.master.post(`${path}/reconnect`, { api_key }), 422, "invalid_fields");
  expectStatus(await bursar.master.post(`${path}/reconnect`, { api_key, webhook_secret }), 200);
  expectOutcome(await btcpayHook.deliver(settlement), "applied");
  await expectStanding("player-1", FIRST_MONTH);
});
