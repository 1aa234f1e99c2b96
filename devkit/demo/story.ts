/** The demo: two payments become entitlements, a duplicate does nothing, a forgery is refused. */

import assert from "node:assert/strict";

import { expectError, expectStatus } from "../client/api.ts";
import { Browser } from "../client/browser.ts";
import { ADMIN, CITIZEN, OWNER, type Plan, type Shop } from "../client/shop.ts";
import type { Entitlement } from "../client/types.ts";
import type { Install } from "../install.ts";
import { addMonths, MINUTE } from "../simulators/clock.ts";
import { forgersKey } from "../simulators/paypal/certificate.ts";
import { DEMO_ACCOUNTS } from "./operators.ts";

export const FORGERS_PLAYER = "player-3";

type Scene = (title: string, play: () => Promise<string>) => Promise<unknown>;

/** Throws at the first scene that goes wrong. */
export async function playStory(shop: Shop, scene: Scene = aloud): Promise<void> {
  const { paypal, btcpay, paypalHook, btcpayHook } = shop;

  const subscription = shop.subscribe("player-1", CITIZEN);
  const opening = [subscription.created(), subscription.activate()];
  const charge = subscription.charge();
  const sale = paypal.sign(charge.complete());
  await scene("player-1 subscribes with PayPal for 5.00 USD a month", async () => {
    await paypalHook.send(...opening);
    expectStatus(await paypalHook.deliver(sale), 200);
    return expectOneMonth(await shop.entitlement("player-1"), CITIZEN, charge.time);
  });

  const settledAt = new Date();
  const settlement = btcpay.sign(shop.invoice("player-2", OWNER).settle());
  await scene("player-2 pays a BTCPay invoice of 25.00 USD", async () => {
    expectStatus(await btcpayHook.deliver(settlement), 200);
    return expectOneMonth(await shop.entitlement("player-2"), OWNER, settledAt);
  });

  await scene("Both providers deliver their payment a second time", async () => {
    const entitlements = () => Promise.all(["player-1", "player-2"].map(shop.entitlement));
    const before = await entitlements();
    expectStatus(await paypalHook.deliver(sale), 200);
    expectStatus(await btcpayHook.deliver(btcpay.redeliver(settlement)), 200);
    assert.deepEqual(await entitlements(), before);
    return "each duplicate got 200 and changed nothing";
  });

  await scene("A forger signs a PayPal subscription for player-3 with another key", async () => {
    const forged = shop.subscribe(FORGERS_PLAYER, OWNER);
    const privateKey = await forgersKey();
    for (const event of [forged.activate(), forged.charge().complete()]) {
      expectStatus(await paypalHook.deliver(paypal.sign(event, { privateKey })), 401);
    }
    const { active, tier } = await shop.entitlement(FORGERS_PLAYER);
    assert.deepEqual({ active, tier }, { active: false, tier: "free" });
    return `refused with 401; player-3 stays on tier ${tier}`;
  });
}

export async function playSignIn(demo: Install, scene: Scene = aloud): Promise<void> {
  const { support, stranger } = DEMO_ACCOUNTS;
  await scene(`${support.email} signs in with OpenID Connect`, async () => {
    const api = (await demo.signIn(support)).api.with({ "x-brand-id": "1" });
    await api.read(`${ADMIN}/players/player-1`);
    const { message } = expectError(await api.get(`${ADMIN}/audit`), 403, "forbidden");
    return `sees player-1, and not the audit log: ${message}`;
  });

  await scene(`${stranger.email} tries the same`, async () => {
    const answer = await new Browser(demo, demo.openId).trySignIn(stranger);
    return `refused with 403: ${expectError(answer, 403, "forbidden").message}`;
  });
}

async function aloud(title: string, play: () => Promise<string>): Promise<void> {
  console.log(title);
  console.log(`  ok: ${await play()}`);
}

function expectOneMonth(
  { active, tier, paid_through }: Entitlement,
  plan: Plan,
  from: Date,
): string {
  assert.deepEqual({ active, tier }, { active: true, tier: plan.tier });
  // The demo runs on the real clock, and providers round times to seconds.
  const offBy = Date.parse(paid_through ?? "") - addMonths(from, 1).getTime();
  assert.ok(Math.abs(offBy) < MINUTE, `${String(paid_through)} is not a month after the payment`);
  return `active, tier ${tier}, paid through ${String(paid_through)}`;
}
