/** Customers who start as citizens, leave one upgrade half-way, and pay for the next. */

import assert from "node:assert/strict";

import { type Answer, expectStatus } from "../harness/api.ts";
import { API } from "../harness/game.ts";
import { type Checkout, must } from "../harness/selling.ts";
import { CITIZEN } from "../harness/shop.ts";
import type { Entitlement } from "../harness/types.ts";
import { addMonths, DAY, HOUR } from "../simulators/clock.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import type { Courier } from "./courier.ts";
import type { Faults } from "./faults.ts";
import { cents, PATRON } from "./plans.ts";
import type { World } from "./world.ts";

const DIFFERENCE = cents(PATRON.price.amount) - cents(CITIZEN.price.amount);

export class Upgrader {
  readonly player: string;
  readonly #world: World;
  readonly #faults: Faults;
  readonly #courier: Courier;
  #requests = 0;

  constructor(player: string, world: World, faults: Faults, courier: Courier) {
    this.player = player;
    this.#world = world;
    this.#faults = faults;
    this.#courier = courier;
  }

  async *life(provider: "paypal" | "btcpay"): AsyncGenerator<number, void> {
    const { now, paypal, btcpay, upgrades, tally } = this.#world;
    const start = new Date(now());
    const until = addMonths(start, 1).getTime();
    const old = this.#payFirstMonth(provider);
    let checkout: Checkout | undefined;
    for (let left = 0; left < 2; left += Number(checkout !== undefined)) {
      yield now() + DAY;
      // Bursar has taken too long to hear of the first month, so they give up.
      if (now() > until - 15 * DAY) {
        old?.cancel();
        return;
      }
      checkout = await this.#startUpgrade();
    }
    const { reference, price } = must(checkout);
    const hoursLeft = Math.ceil((until - now()) / HOUR);
    assert.equal(
      cents(price.amount),
      Math.round((DIFFERENCE * hoursLeft * HOUR) / (until - start.getTime())),
    );
    tally.add("upgrades");
    if (!old) {
      upgrades.set(reference, until);
      this.#courier.fromBtcPay(must(btcpay.api.invoices.get(reference)).settle());
      return;
    }
    const upgraded = must(paypal.api.subscriptions.get(reference));
    upgraded.activate();
    upgraded.bill();
    upgrades.set(must(upgraded.sales[0]).id, until);
    for (let months = 0; ; months += 1) {
      yield Math.max(addMonths(new Date(until), months).getTime(), upgraded.nextAttempt.getTime());
      assert.deepEqual([old.status, upgraded.status], ["CANCELLED", "ACTIVE"], this.player);
      upgraded.bill();
    }
  }

  #payFirstMonth(provider: string): Subscription | undefined {
    if (provider === "btcpay") {
      this.#courier.fromBtcPay(this.#world.invoice(this.player).settle());
      return undefined;
    }
    const subscription = this.#world.subscribe(this.player);
    subscription.activate();
    subscription.bill();
    return subscription;
  }

  /** Nothing while Bursar has yet to hear of the first month. */
  async #startUpgrade(): Promise<Checkout | undefined> {
    const { master } = this.#world.bursar;
    const insist = async <T>(status: number, send: () => Promise<Answer<T>>) =>
      expectStatus(await this.#faults.insist(send), status);
    const { subscriptions, active } = await insist(200, () =>
      master.get<Entitlement>(`${API}/entitlements/${this.player}`),
    );
    if (!active) return undefined;
    const app = master.with({ "idempotency-key": `${this.player}-${(this.#requests += 1)}` });
    const path = `${API}/players/${this.player}/subscriptions/${must(subscriptions[0]).id}/switch`;
    return (await insist(201, () => app.post<{ checkout: Checkout }>(path, { plan: PATRON.code })))
      .checkout;
  }
}
