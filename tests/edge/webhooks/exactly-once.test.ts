/** Whatever is repeated, raced or lost, a payment has one effect. */

import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import {
  expectOutcome,
  FIRST_MONTH,
  paidThrough,
  startShop,
  type TestShop,
} from "../../harness/index.ts";
import { Endpoint } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";

/** Each prepares one payment by player-1, and gives ways to deliver it. */
const providers = {
  async PayPal({ paypal, paypalHook, activated }: TestShop) {
    const event = (await activated("player-1")).charge().complete();
    const delivery = paypal.sign(event);
    return {
      deliver: () => paypalHook.deliver(delivery),
      redeliver: () => paypalHook.deliver(paypal.sign(event)),
    };
  },
  BTCPay({ btcpay, btcpayHook, invoice }: TestShop) {
    const delivery = btcpay.sign(invoice("player-1").settle());
    return Promise.resolve({
      deliver: () => btcpayHook.deliver(delivery),
      redeliver: () => btcpayHook.deliver(btcpay.redeliver(delivery)),
    });
  },
};

async function expectOneEffect({ expectStanding, payments, events }: TestShop): Promise<void> {
  await expectStanding("player-1", FIRST_MONTH);
  assert.equal((await payments()).length, 1);
  const logged = (await events()).filter(({ event_type }) => !event_type?.endsWith("ACTIVATED"));
  assert.deepEqual(
    logged.map(({ status }) => status),
    ["applied"],
  );
}

for (const [name, prepare] of Object.entries(providers)) {
  describe(name, () => {
    test("a copy and a redelivery are 200 with no second effect, however old", async (t) => {
      const shop = await startShop(t);
      const { deliver, redeliver } = await prepare(shop);
      expectOutcome(await deliver(), "applied");
      const before = await shop.billing();
      const calls = shop.bursar.network.calls.length;

      for (const wait of [0, 20 * DAY]) {
        shop.bursar.clock.advance(wait);
        expectOutcome(await deliver(), "duplicate");
        expectOutcome(await redeliver(), "duplicate");
      }
      assert.deepEqual(await shop.billing(), before);
      assert.equal(shop.bursar.network.calls.length, calls);
      await expectOneEffect(shop);
    });

    test("a duplicate is still known after a restart with an empty cache", async (t) => {
      const shop = await startShop(t);
      const { deliver } = await prepare(shop);
      expectOutcome(await deliver(), "applied");
      await shop.bursar.clearCache();
      await shop.bursar.restart();

      expectOutcome(await deliver(), "duplicate");
      await expectOneEffect(shop);
    });

    for (const how of ["deliver", "redeliver"] as const) {
      test(`50 concurrent copies have one effect (${how})`, async (t) => {
        const shop = await startShop(t);
        const send = (await prepare(shop))[how];

        const answers = await shop.bursar.db.race(Array.from({ length: 50 }, () => send));

        const outcomes = answers.map((answer) => expectStatus(answer, 200).outcome);
        assert.deepEqual(outcomes.sort(), ["applied", ...Array<string>(49).fill("duplicate")]);
        await expectOneEffect(shop);
      });
    }

    test("a commit that fails before saving is 503, leaves nothing, and is retried", async (t) => {
      const shop = await startShop(t);
      const { deliver } = await prepare(shop);
      const before = await shop.bursar.db.dump();

      const failed = await shop.bursar.db.withFault({ when: "before" }, deliver);
      expectError(failed, 503, "storage_unavailable");
      assert.deepEqual(await shop.bursar.db.dump(), before);

      expectOutcome(await deliver(), "applied");
      await expectOneEffect(shop);
    });

    test("a commit that fails after saving is not repeated by the retry", async (t) => {
      const shop = await startShop(t);
      const { deliver, redeliver } = await prepare(shop);

      const failed = await shop.bursar.db.withFault({ when: "after" }, deliver);
      expectError(failed, 503, "storage_unavailable");
      await expectOneEffect(shop);

      expectOutcome(await deliver(), "duplicate");
      expectOutcome(await redeliver(), "duplicate");
      await expectOneEffect(shop);
    });

    test("a database that cannot be read is 503, not 401 or 404", async (t) => {
      const shop = await startShop(t);
      const { deliver } = await prepare(shop);

      const failed = await shop.bursar.db.withFault({ on: "read", when: "before" }, deliver);
      expectError(failed, 503, "storage_unavailable");
      expectOutcome(await deliver(), "applied");
      await expectOneEffect(shop);
    });

    test("the event is marked processed in the same batch as its change", async (t) => {
      const shop = await startShop(t);
      const { deliver } = await prepare(shop);
      const { db } = shop.bursar;
      const before = await db.dump();

      for (const table of ["processed_webhook_events", "payments"]) {
        const failed = await db.withInsertsRefused(table, deliver);
        expectError(failed, 503, "storage_unavailable");
        assert.deepEqual(await db.dump(), before);
      }
      expectOutcome(await deliver(), "applied");
    });
  });
}

test("an event id is unique within its connection, not across them", async (t) => {
  const { bursar, paypal, paypalHook, subscribe } = await startShop(t);
  const second = await Endpoint.connect(bursar, "paypal", paypal);
  const event = subscribe("player-1").activate();

  for (const outcome of ["applied", "duplicate"]) {
    for (const hook of [paypalHook, second]) {
      expectOutcome(await hook.deliver(paypal.sign(event)), outcome);
    }
  }
  await assert.rejects(
    bursar.db.query("INSERT INTO processed_webhook_events SELECT * FROM processed_webhook_events"),
    /UNIQUE constraint failed/,
  );
});

test("different payments that race for one subscription all count", async (t) => {
  const { bursar, btcpayHook, invoice, expectStanding } = await startShop(t);
  const settlements = Array.from({ length: 4 }, () => invoice("player-1").settle());

  await bursar.db.race(settlements.map((event) => () => btcpayHook.send(event)));
  await expectStanding("player-1", paidThrough("2026-07-10"));
});

test("a subscription's first events can race, and none stays held", async (t) => {
  const { bursar, paypalHook, subscribe, expectStanding, events } = await startShop(t);
  await paypalHook.send(subscribe("player-2").created());
  const subscription = subscribe("player-1");
  const opening = [subscription.created(), subscription.activate()];
  const sale = subscription.charge();
  const racing = [...opening, sale.complete(), sale.openDispute()];

  await bursar.db.race(racing.map((event) => () => paypalHook.send(event)));
  await expectStanding("player-1", FIRST_MONTH);
  assert.deepEqual(await events({ status: "held" }), []);
});
