/** The lives of subscribers. Each is a generator that yields the time at which it next acts. */

import { expectError, expectStatus } from "../harness/api.ts";
import { type Checkout, CHECKOUTS, must, RETURN_URL } from "../harness/selling.ts";
import { CITIZEN, OWNER, type Plan } from "../harness/shop.ts";
import type { Invoice } from "../simulators/btcpay/invoice.ts";
import { addMonths, DAY } from "../simulators/clock.ts";
import type { Sale } from "../simulators/paypal/payment.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import { BargainHunter } from "./bargains.ts";
import type { Chance } from "./chance.ts";
import type { Courier } from "./courier.ts";
import type { Faults } from "./faults.ts";
import { Household } from "./households.ts";
import type { Operators } from "./operators.ts";
import { Upgrader } from "./upgraders.ts";
import type { World } from "./world.ts";

type Life<Result = void> = AsyncGenerator<number, Result>;

/** Whom each five customers pay through. */
const MIX = ["paypal", "btcpay", "paypal", "zaprite", "paypal"] as const;

const CUSTOMERS_TO_A_HOUSEHOLD = 10;

export class Customers {
  readonly players = new Set<string>();
  readonly #world: World;
  readonly #faults: Faults;
  readonly #courier: Courier;
  readonly #operators: Operators;
  readonly #lives: { life: Life; wakesAt: number }[] = [];
  #checkouts = 0;

  constructor(world: World, faults: Faults, courier: Courier, operators: Operators) {
    this.#world = world;
    this.#faults = faults;
    this.#courier = courier;
    this.#operators = operators;
  }

  /** They sign up within `days`. */
  populate(subscriptions: number, days: number): void {
    for (let number = 0; number < subscriptions; number += 1) {
      const chance = this.#world.chance.fork(`customer ${number}`);
      const provider = must(MIX[number % MIX.length]);
      // Every seventh is a second subscription of the player before, with another provider or plan.
      const player = `player-${number % 7 === 6 ? number - 1 : number}`;
      const plan = number % 3 === 0 ? OWNER : CITIZEN;
      this.players.add(player);
      this.#lives.push({
        life:
          provider === "paypal"
            ? this.#subscriber(player, plan, chance)
            : this.#prepayer(player, plan, provider, chance),
        wakesAt: this.#world.now() + chance.between(0, days) * DAY,
      });
    }
    for (let number = 0; number < subscriptions / CUSTOMERS_TO_A_HOUSEHOLD; number += 1) {
      const parts = [this.#world, this.#faults, this.#courier, this.#operators] as const;
      const household = new Household(`household-${number}`, ...parts);
      for (const player of household.players) this.players.add(player);
      this.#lives.push({ life: household.life(), wakesAt: this.#world.now() });

      const hunter = new BargainHunter(
        `hunter-${number}`,
        this.#world,
        this.#faults,
        this.#courier,
      );
      const upgrader = new Upgrader(`upgrader-${number}`, this.#world, this.#faults, this.#courier);
      this.players.add(upgrader.player).add(hunter.player);
      this.#lives.push({
        life: upgrader.life(number % 2 ? "btcpay" : "paypal"),
        wakesAt: this.#world.now(),
      });
      this.#lives.push({
        life: hunter.life(must(MIX[number % MIX.length])),
        wakesAt: this.#world.now(),
      });
    }
    this.#world.tally.add("subscriptions", subscriptions);
  }

  /** One step of each life that is due. */
  takeDue(): (() => Promise<void>)[] {
    const due = this.#lives.filter(({ wakesAt }) => wakesAt <= this.#world.now());
    return due.map((customer) => async () => {
      const { done, value } = await customer.life.next();
      customer.wakesAt = done ? Infinity : value;
    });
  }

  async *#subscriber(player: string, plan: Plan, chance: Chance): Life {
    const { paypal, subscribe, now } = this.#world;
    const id = chance.oneIn(2) ? undefined : await this.#checkout(player, plan, "paypal");
    const subscription = id ? must(paypal.api.subscriptions.get(id)) : subscribe(player, plan);
    subscription.created();
    subscription.activate();

    let [firstBilling, months] = [new Date(now()), 0];
    for (;;) {
      const sale = subscription.charge();
      if (chance.oneIn(5)) {
        sale.pending();
        yield this.#inDays(chance.between(1, 3));
      }
      sale.complete();
      yield* this.#afterASale(player, sale, chance);

      if (chance.oneIn(15)) {
        yield this.#inDays(1);
        plan = plan === OWNER ? CITIZEN : OWNER;
        subscription.revise({ planId: plan.paypal_plan_id, price: plan.price });
      }
      if (chance.oneIn(25)) {
        yield this.#inDays(2);
        await this.#end(player, subscription, chance);
        return;
      }
      const dueAt = addMonths(firstBilling, (months += 1)).getTime();
      yield dueAt;

      const renewal = chance.oneIn(4) ? yield* this.#fail(subscription, dueAt, chance) : "retried";
      if (renewal === "abandoned") return;
      if (renewal === "reactivated") [firstBilling, months] = [new Date(now()), 0];
    }
  }

  /** Ends when the subscription is about to be charged, or never will be. */
  *#fail(subscription: Subscription, dueAt: number, chance: Chance): Generator<number, string> {
    if (chance.oneIn(2)) subscription.charge().deny();
    subscription.failPayment();
    if (chance.oneIn(2)) {
      yield dueAt + 5 * DAY;
      return "retried";
    }
    yield this.#inDays(1);
    subscription.suspend();
    if (chance.oneIn(5)) return "abandoned";
    // The short pause ends while a renewal could still be a retry, and so tells the two apart.
    yield this.#inDays(chance.oneIn(2) ? 2 : chance.between(10, 40));
    subscription.activate();
    return "reactivated";
  }

  *#afterASale(player: string, sale: Sale, chance: Chance): Generator<number, void> {
    const { tally } = this.#world;
    const turn = chance.between(1, 20);
    if (turn <= 3) this.#operators.wantRefund(player, sale.id);
    if (turn === 4) {
      yield this.#inDays(chance.between(1, 5));
      const { value, currency_code } = sale.toTransaction().amount_with_breakdown.gross_amount;
      sale.refund({ amount: chance.oneIn(2) ? value : "1.25", currency: currency_code });
      tally.add("refunds made in PayPal's dashboard");
    }
    if (turn === 5) {
      yield this.#inDays(1);
      sale.openDispute();
      tally.add("disputes");
      yield this.#inDays(1);
      if (chance.oneIn(2)) sale.updateDispute();
      else sale.reverse();
      yield this.#inDays(chance.between(1, 5));
      sale.resolveDispute(chance.oneIn(2) ? "BUYER" : "SELLER");
    }
  }

  async #end(player: string, subscription: Subscription, chance: Chance): Promise<void> {
    const way = chance.between(1, 4);
    if (way <= 2) await this.#operators.cancel(player, subscription.id);
    else if (way === 3) subscription.cancel();
    else subscription.expire();
  }

  async *#prepayer(player: string, plan: Plan, usual: string, chance: Chance): Life {
    for (;;) {
      const isAtBtcPay = (usual === "btcpay") !== chance.oneIn(8);
      const isPaid = isAtBtcPay
        ? yield* this.#payAtBtcPay(player, plan, chance)
        : yield* this.#payAtZaprite(player, plan, chance);
      if (chance.oneIn(40)) return;
      // Most come back early, some after a gap, and a few pay twice in a week.
      const isSoon = !isPaid || chance.oneIn(8);
      yield this.#inDays(isSoon ? chance.between(1, 6) : chance.between(18, 45));
    }
  }

  async *#payAtBtcPay(player: string, plan: Plan, chance: Chance): Life<boolean> {
    const { btcpay, invoice: makeInvoice } = this.#world;
    // One that the store made by itself has no checkout, so only the scan can find it.
    const id = chance.oneIn(2) ? undefined : await this.#checkout(player, plan, "btcpay");
    const invoice: Invoice = id ? must(btcpay.api.invoices.get(id)) : makeInvoice(player, plan);
    const send = this.#courier.fromBtcPay.bind(this.#courier);
    send(invoice.created());
    if (chance.oneIn(8)) {
      send(invoice.expire());
      return false;
    }
    send(invoice.pay(), invoice.processing());
    if (chance.oneIn(4)) send(invoice.pay("1.25", { method: "lightning" }));
    if (chance.oneIn(3)) yield this.#inDays(0);
    send(invoice.paymentSettled(), invoice.settle());
    this.#world.settledAt.set(invoice.id, this.#world.now());
    if (chance.oneIn(4)) {
      this.#operators.wantRefund(player, invoice.id);
    } else if (chance.oneIn(15)) {
      yield this.#inDays(2);
      send(invoice.mark("Invalid"));
      return false;
    }
    return true;
  }

  async *#payAtZaprite(player: string, plan: Plan, chance: Chance): Life<boolean> {
    const { zaprite, bursar } = this.#world;
    const id = await this.#checkout(player, plan, "zaprite");
    if (!id || chance.oneIn(8)) return false;
    this.#courier.fromZaprite(id, zaprite.change(id, "PROCESSING"));
    if (chance.oneIn(3)) yield this.#inDays(0);
    must(zaprite.orders.get(id)).paidAt = bursar.clock.now().toISOString();
    this.#courier.fromZaprite(id, zaprite.change(id, chance.oneIn(6) ? "OVERPAID" : "PAID"));
    if (chance.oneIn(2)) this.#courier.fromZaprite(id, zaprite.change(id, "COMPLETE"));
    return true;
  }

  /** Gives the provider's id for it, or nothing if the player's other subscription renews that tier. */
  async #checkout(player: string, plan: Plan, provider: string): Promise<string | undefined> {
    const app = this.#world.bursar.master.with({
      "idempotency-key": `checkout-${(this.#checkouts += 1)}`,
    });
    const body = { player, provider, plan: plan.code, return_url: RETURN_URL };
    const answer = await this.#faults.insist(() => app.post<Checkout>(CHECKOUTS, body));
    if (answer.status !== 409) return expectStatus(answer, 201).reference;
    expectError(answer, 409, "already_subscribed");
    this.#world.tally.add("checkouts refused as doubles");
    return undefined;
  }

  #inDays(days: number): number {
    return this.#world.now() + days * DAY;
  }
}
