/** Customers who come with a coupon, at each provider, and go on to pay the full price. */

import { expectStatus } from "../harness/api.ts";
import { type Checkout, CHECKOUTS, must, RETURN_URL } from "../harness/selling.ts";
import { CITIZEN } from "../harness/shop.ts";
import { addMonths, DAY } from "../simulators/clock.ts";
import type { Chance } from "./chance.ts";
import type { Courier } from "./courier.ts";
import type { Faults } from "./faults.ts";
import { COUPON } from "./plans.ts";
import type { World } from "./world.ts";

export class BargainHunter {
  readonly player: string;
  readonly #world: World;
  readonly #faults: Faults;
  readonly #courier: Courier;
  readonly #chance: Chance;
  #checkouts = 0;

  constructor(player: string, world: World, faults: Faults, courier: Courier) {
    this.player = player;
    this.#world = world;
    this.#faults = faults;
    this.#courier = courier;
    this.#chance = world.chance.fork(player);
  }

  async *life(provider: string): AsyncGenerator<number, void> {
    const { now, couponTakers, tally } = this.#world;
    // A checkout that is left gives its use back, or the coupon's limit would refuse the next.
    await this.#checkout(provider, COUPON.code);
    yield now() + DAY;
    const reference = await this.#checkout(provider, COUPON.code);
    couponTakers.set(this.player, reference);
    tally.add("coupons redeemed");
    if (provider === "paypal") yield* this.#subscribe(reference);
    else yield* this.#prepay(provider, reference);
  }

  *#subscribe(id: string): Generator<number, void> {
    const subscription = must(this.#world.paypal.api.subscriptions.get(id));
    subscription.created();
    subscription.activate();
    const start = new Date(this.#world.now());
    for (let months = 1; ; months += 1) {
      subscription.bill();
      yield Math.max(addMonths(start, months).getTime(), subscription.nextAttempt.getTime());
    }
  }

  async *#prepay(provider: string, first: string): AsyncGenerator<number, void> {
    const { btcpay, zaprite, bursar, now } = this.#world;
    for (let id = first; ; id = await this.#checkout(provider)) {
      if (provider === "btcpay") {
        this.#courier.fromBtcPay(must(btcpay.api.invoices.get(id)).settle());
      } else {
        must(zaprite.orders.get(id)).paidAt = bursar.clock.now().toISOString();
        this.#courier.fromZaprite(id, zaprite.change(id, "PAID"));
      }
      yield now() + this.#chance.between(5, 40) * DAY;
    }
  }

  async #checkout(provider: string, coupon?: string): Promise<string> {
    const key = `${this.player}-${(this.#checkouts += 1)}`;
    const app = this.#world.bursar.master.with({ "idempotency-key": key });
    const body = {
      player: this.player,
      provider,
      plan: CITIZEN.code,
      coupon,
      return_url: RETURN_URL,
    };
    const answer = await this.#faults.insist(() => app.post<Checkout>(CHECKOUTS, body));
    return expectStatus(answer, 201).reference;
  }
}
