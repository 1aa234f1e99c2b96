/** Where signing certificates may come from, which are believed, and how often they are fetched. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError } from "../../harness/api.ts";
import { expectOutcome, expectRejection, startShop, type TestShop } from "../../harness/index.ts";
import { DAY, MINUTE, SECOND } from "../../simulators/clock.ts";
import { faults } from "../../simulators/network.ts";
import { PayPal, type SignOptions } from "../../simulators/paypal/index.ts";

const CERTIFICATES = /\/certs\//;
const PATH = "/v1/notifications/certs/CERT-360caa42-fca2a594-1a5f47cb";

function deliverSigned({ paypal, paypalHook, subscribe }: TestShop, options?: SignOptions) {
  return paypalHook.deliver(paypal.sign(subscribe("player-1").activate(), options));
}

test("only PayPal's exact host and path, over HTTPS, is ever fetched", async (t) => {
  const shop = await startShop(t);
  for (const certificateUrl of [
    `http://api.paypal.com${PATH}`,
    `https://example.com${PATH}`,
    `https://api.paypal.com.example.com${PATH}`,
    `https://api.paypal.com@example.com${PATH}`,
    `https://www.paypal.com${PATH}`,
    `https://api-m.paypal.com${PATH}`,
    `https://api.paypal.com:8443${PATH}`,
    `https://api.paypal.com${PATH}?copy=1`,
    `https://api.paypal.com${PATH}#copy`,
    `https://api.paypal.com${PATH}/../../../uploads/key`,
    "https://api.paypal.com/v1/notifications/certs/CERT-1",
  ]) {
    expectRejection(await deliverSigned(shop, { certificateUrl }), /certificate URL/);
  }
  assert.deepEqual(shop.bursar.network.calls, []);
  await shop.expectNoBilling();
});

test("a certificate must bear PayPal's signing name", async (t) => {
  const shop = await startShop(t);
  for (const commonName of [
    "www.paypal.com",
    "messageverificationcerts.paypal.com.example.com",
    "messageverificationcerts.sandbox.paypal.com",
  ]) {
    const signer = await shop.paypal.issueCertificate({ commonName });
    expectRejection(await deliverSigned(shop, signer), /signing name|sandbox certificate/);
  }
  await shop.expectNoBilling();
});

test("the sandbox's certificate cannot sign for a live connection", async (t) => {
  const shop = await startShop(t, { variables: { SANDBOX_MODE: "1" } });
  const sandbox = await PayPal.start(shop.bursar.network, shop.bursar.clock, "sandbox");

  expectRejection(await deliverSigned(shop, await sandbox.issueCertificate()), /sandbox/);
  await shop.expectNoBilling();
});

test("a certificate's dates are checked on every use, cached or not", async (t) => {
  const shop = await startShop(t);
  const { clock, network } = shop.bursar;
  const start = clock.now().getTime();
  const signer = await shop.paypal.issueCertificate({
    notBefore: new Date(start + SECOND),
    notAfter: new Date(start + DAY),
  });

  expectRejection(await deliverSigned(shop, signer), /valid from/);
  clock.advance(DAY);
  expectOutcome(await deliverSigned(shop, signer), "applied");
  clock.advance(SECOND);
  expectRejection(await deliverSigned(shop, signer), /valid from/);
  assert.equal(network.callsTo(CERTIFICATES).length, 1);
});

test("an expired certificate cannot sign a time in its past and be replayed", async (t) => {
  const shop = await startShop(t);
  const time = new Date(shop.bursar.clock.now().getTime() - 30 * DAY);
  const signer = await shop.paypal.issueCertificate({ notAfter: time });
  const invented = shop.paypal.sale({
    amount: { amount: "5", currency: "USD" },
    custom: "player-1",
  });
  const event = { ...invented.complete(), id: "WH-UNKNOWN-TO-PAYPAL" };

  const answer = await shop.paypalHook.deliver(shop.paypal.sign(event, { ...signer, time }));
  expectError(answer, 401, "delivery_rejected");
  expectOutcome(await shop.act("replay", await shop.newestEventId()), "rejected");
  await shop.expectNoBilling();
});

for (const [name, fault] of Object.entries({
  "404": faults.status(404),
  "429": faults.rateLimited,
  "500": faults.status(500),
  "a web page": faults.maintenancePage,
  "2 MiB": () => new Response("A".repeat(2 << 20)),
})) {
  test(`a certificate host that answers with ${name} gives 503, and the retry works`, async (t) => {
    const { bursar, paypal, paypalHook, subscribe, expectNoBilling } = await startShop(t);
    const delivery = paypal.sign(subscribe("player-1").activate());
    bursar.network.intercept(CERTIFICATES, fault, { times: 1 });

    expectError(await paypalHook.deliver(delivery), 503, "provider_unavailable");
    await expectNoBilling();
    expectOutcome(await paypalHook.deliver(delivery), "applied");
  });
}

test("a redirect is not followed, even to a good certificate of PayPal's", async (t) => {
  const shop = await startShop(t);
  const { certificateUrl } = await shop.paypal.issueCertificate();
  shop.bursar.network.intercept(CERTIFICATES, faults.redirect(certificateUrl), { times: 1 });

  expectError(await deliverSigned(shop), 503, "provider_unavailable");
  assert.equal(shop.bursar.network.calls.length, 1);
});

test("a certificate is kept in memory and in KV, and fetched when both are empty", async (t) => {
  const shop = await startShop(t);
  const fetchesAfterDelivery = async () => {
    expectOutcome(await deliverSigned(shop), "applied");
    return shop.bursar.network.callsTo(CERTIFICATES).length;
  };
  assert.equal(await fetchesAfterDelivery(), 1);

  await shop.bursar.restart();
  assert.equal(await fetchesAfterDelivery(), 1, "from KV");
  await shop.bursar.clearCache();
  assert.equal(await fetchesAfterDelivery(), 1, "from memory");
  await shop.bursar.restart();
  assert.equal(await fetchesAfterDelivery(), 2);
});

test("a burst of first deliveries shares one fetch, and all get through", async (t) => {
  const { bursar, paypalHook, subscribe } = await startShop(t);
  const events = Array.from({ length: 30 }, (_, n) => subscribe(`player-${n}`).activate());

  await Promise.all(events.map((event) => paypalHook.send(event)));
  assert.equal(bursar.network.callsTo(CERTIFICATES).length, 1);
});

test("made-up certificate URLs cause ten fetches a minute, and stop no known one", async (t) => {
  const shop = await startShop(t);
  const { bursar, paypal } = shop;
  expectOutcome(await deliverSigned(shop), "applied");
  bursar.clock.advance(MINUTE);
  const flood = async () => {
    const urls = Array.from({ length: 30 }, () => paypal.newCertificateUrl());
    const answers = urls.map((certificateUrl) => deliverSigned(shop, { certificateUrl }));
    for (const answer of await Promise.all(answers))
      expectError(answer, 503, "provider_unavailable");
  };

  await flood();
  // The bound must hold across isolates, so it cannot be kept in memory.
  await bursar.restart();
  await flood();
  assert.equal(bursar.network.callsTo(CERTIFICATES).length, 1 + 10);
  expectOutcome(await deliverSigned(shop), "applied");

  bursar.clock.advance(MINUTE);
  expectOutcome(await deliverSigned(shop, await paypal.issueCertificate()), "applied");
});
