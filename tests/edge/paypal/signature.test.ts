/** What PayPal's signature covers, and what happens to a delivery that fails the check. */

import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";

import {
  expectOutcome,
  expectRejection,
  FIRST_MONTH,
  FREE,
  startShop,
} from "../../harness/index.ts";
import { Endpoint, OWNER } from "../../harness/shop.ts";
import { withByteChanged, withHeaders, withSameCrc } from "../../harness/tampering.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { forgersKey } from "../../simulators/paypal/certificate.ts";

const MISMATCH = /signature does not match/;

test("a change to any signed part is 401 and changes nothing", async (t) => {
  const { paypal, paypalHook, subscribe, expectNoBilling, events } = await startShop(t);
  const event = subscribe("player-1").activate();
  const genuine = paypal.sign(event);

  for (const forged of [
    withByteChanged(genuine),
    { ...genuine, body: Buffer.concat([genuine.body, Buffer.from("\n")]) },
    withHeaders(genuine, { "paypal-transmission-id": randomUUID() }),
    withHeaders(genuine, { "paypal-transmission-time": "2026-03-10T12:00:01Z" }),
    withHeaders(genuine, { "paypal-transmission-time": "2026-03-10T12:00:00.000Z" }),
    withHeaders(genuine, { "paypal-transmission-sig": btoa("too short") }),
    paypal.sign(event, { webhookId: "ANOTHERWEBHOOK" }),
    paypal.sign(event, { privateKey: await forgersKey() }),
  ]) {
    expectRejection(await paypalHook.deliver(forged), MISMATCH);
  }
  await expectNoBilling();
  assert.deepEqual(new Set((await events()).map(({ status }) => status)), new Set(["rejected"]));

  // The forgeries bore its event id and its transmission id, and must not have used them up.
  expectOutcome(await paypalHook.deliver(genuine), "applied");
});

test("a missing or malformed header is 401, and nothing is fetched", async (t) => {
  const { bursar, paypal, paypalHook, subscribe, expectNoBilling } = await startShop(t);
  const genuine = paypal.sign(subscribe("player-1").activate());

  for (const [header, malformed, cause] of [
    ["paypal-transmission-id", "a|b", /transmission id/],
    ["paypal-transmission-time", "yesterday", /transmission time/],
    ["paypal-transmission-sig", "not base64!", /base64/],
    ["paypal-cert-url", "nowhere", /certificate URL/],
    ["paypal-auth-algo", "SHA1withRSA", /SHA256withRSA/],
  ] as const) {
    const changed = (value?: string) => withHeaders(genuine, { [header]: value });
    expectRejection(await paypalHook.deliver(changed(malformed)), cause);
    expectRejection(await paypalHook.deliver(changed()), new RegExp(header));
    expectRejection(await paypalHook.deliver(changed("A".repeat(4000))), new RegExp(header));
  }
  await expectNoBilling();
  assert.deepEqual(bursar.network.calls, []);
});

test("the signature covers the raw bytes, however the JSON is laid out", async (t) => {
  const { paypal, paypalHook, activated, expectStanding } = await startShop(t);
  const sale = { ...(await activated("player-1")).charge().complete(), summary: "5 € – payé" };
  const body = Buffer.from(`${JSON.stringify(sale, null, "\t")}\r\n`);

  expectOutcome(await paypalHook.deliver(paypal.sign(body)), "applied");
  await expectStanding("player-1", FIRST_MONTH);
});

test("a forged copy of a processed event is 401, not a duplicate", async (t) => {
  const { paypal, paypalHook, subscribe } = await startShop(t);
  const event = subscribe("player-1").activate();
  await paypalHook.send(event);

  const forged = paypal.sign(event, { privateKey: await forgersKey() });
  expectRejection(await paypalHook.deliver(forged), MISMATCH);
});

for (const first of ["applied", "a duplicate", "ignored", "late"]) {
  test(`a transmission that was ${first} cannot carry another body with its CRC`, async (t) => {
    const { bursar, paypal, paypalHook, subscribe, activated, billing, expectStanding } =
      await startShop(t);
    const forgedSale = (await activated("player-2", OWNER)).charge().complete();
    const event = subscribe("player-1").activate();
    if (first === "a duplicate") await paypalHook.send(event);
    if (first === "ignored") event.event_type = "CATALOG.PRODUCT.CREATED";
    // A transmission from the future is outside the window now, and inside it later.
    const delay = first === "late" ? 10 * MINUTE : 0;
    const genuine = paypal.sign(event, { time: new Date(bursar.clock.now().getTime() + delay) });
    assert.equal((await paypalHook.deliver(genuine)).status, first === "late" ? 401 : 200);
    const before = await billing();
    bursar.clock.advance(delay);

    const forged = { ...genuine, body: withSameCrc(forgedSale, genuine.body) };
    expectRejection(await paypalHook.deliver(forged), /another body/);
    assert.deepEqual(await billing(), before);
    await expectStanding("player-2", FREE);
  });
}

test("of two bodies that race under one transmission id, one is accepted", async (t) => {
  const { bursar, paypal, paypalHook, activated, payments } = await startShop(t);
  const genuine = paypal.sign((await activated("player-1")).charge().complete());
  const other = (await activated("player-2")).charge().complete();
  const twin = { ...genuine, body: withSameCrc(other, genuine.body) };

  const answers = await bursar.db.race([genuine, twin].map((it) => () => paypalHook.deliver(it)));
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 401]);
  assert.equal((await payments()).length, 1);
});

test("a transmission is good only for the connection whose webhook it names", async (t) => {
  const { bursar, paypal, subscribe, expectNoBilling } = await startShop(t);

  const other = await Endpoint.connect(bursar, "paypal", paypal, { webhook_id: "ANOTHERWEBHOOK" });

  expectRejection(await other.deliver(paypal.sign(subscribe("player-1").activate())), MISMATCH);
  await expectNoBilling();
});

for (const SANDBOX_MODE of ["0", undefined]) {
  test(`PayPal's simulator is refused with SANDBOX_MODE ${SANDBOX_MODE ?? "unset"}`, async (t) => {
    const variables = { ENVIRONMENT: "development", SANDBOX_MODE };
    const { paypal, paypalHook, subscribe, expectNoBilling } = await startShop(t, { variables });

    const simulated = paypal.sign(subscribe("player-1").activate(), { webhookId: "WEBHOOK_ID" });
    expectRejection(await paypalHook.deliver(simulated), MISMATCH);
    await expectNoBilling();
  });
}

test("a connection made in a sandbox does not let the simulator in afterwards", async (t) => {
  const { bursar, paypal, subscribe } = await startShop(t, { variables: { SANDBOX_MODE: "1" } });

  const hook = await Endpoint.connect(bursar, "paypal", paypal, { webhook_id: "WEBHOOK_ID" });
  await bursar.restart({ SANDBOX_MODE: "0" });

  const simulated = paypal.sign(subscribe("player-1").activate(), { webhookId: "WEBHOOK_ID" });
  expectRejection(await hook.deliver(simulated), MISMATCH);
});

test("SANDBOX_MODE=1 accepts PayPal's simulator beside the connection's own webhook", async (t) => {
  const { paypal, paypalHook, activated, expectStanding } = await startShop(t, {
    variables: { SANDBOX_MODE: "1" },
  });
  const sale = (await activated("player-1")).charge().complete();
  const forged = paypal.sign(sale, { webhookId: "WEBHOOK_ID", privateKey: await forgersKey() });

  expectRejection(await paypalHook.deliver(forged), MISMATCH);
  expectOutcome(
    await paypalHook.deliver(paypal.sign(sale, { webhookId: "WEBHOOK_ID" })),
    "applied",
  );
  await expectStanding("player-1", FIRST_MONTH);
});
