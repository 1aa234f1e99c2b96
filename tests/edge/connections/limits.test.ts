/** The limits on every outside call, shown on the read of a BTCPay invoice. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { expectOutcome, FIRST_MONTH, startShop, type TestShop } from "../../harness/index.ts";
import { SECOND } from "../../simulators/clock.ts";
import type { Interceptor } from "../../simulators/network.ts";

const MIB = 1 << 20;

/** The host's own answer, still valid JSON, so that only its size can be what is refused. */
function paddedTo(bytes: number): Interceptor {
  return async (request, host) => {
    const body = Buffer.alloc(bytes, " ");
    body.write(await (await host(request)).text());
    return new Response(body);
  };
}

async function expectPaidOnlyOnRetry(shop: TestShop, first: Interceptor, retry: Interceptor) {
  const { bursar, btcpay, btcpayHook } = shop;
  const delivery = btcpay.sign(shop.invoice("player-1").settle());
  bursar.network.intercept(/\/invoices\//, first, { times: 1 });
  expectStatus(await btcpayHook.deliver(delivery), 503);
  assert.deepEqual(await shop.verdicts(), ["provider_unavailable"]);
  await shop.expectNoBilling();

  bursar.network.intercept(/\/invoices\//, retry, { times: 1 });
  expectOutcome(await btcpayHook.deliver(btcpay.redeliver(delivery)), "applied");
  await shop.expectStanding("player-1", FIRST_MONTH);
}

test("an answer one byte over 1 MiB is not believed, and one of 1 MiB is", async (t) => {
  await expectPaidOnlyOnRetry(await startShop(t), paddedTo(MIB + 1), paddedTo(MIB));
});

// The test's own time-out only ends a hang, should the worker wait for ever.
test("a provider that never answers is given up on", { timeout: 120 * SECOND }, async (t) => {
  await expectPaidOnlyOnRetry(
    await startShop(t),
    () => new Promise<Response>(() => undefined),
    (request, host) => host(request),
  );
});
