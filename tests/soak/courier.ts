/** Carries the providers' events to the worker, badly. */

import assert from "node:assert/strict";

import type { Answer } from "../harness/api.ts";
import type { BtcPayEvent } from "../simulators/btcpay/invoice.ts";
import { DAY } from "../simulators/clock.ts";
import type { Delivery } from "../simulators/wire.ts";
import type { Chance } from "./chance.ts";
import type { Faults } from "./faults.ts";
import type { World } from "./world.ts";

/** After this many a provider gives up, and the event is left to reconciliation. */
const MAX_ATTEMPTS = 3;

interface Parcel {
  /** The subscription, invoice or order that it is about. */
  about: string;
  /** Its place in the order in which things really happened. */
  number: number;
  dueAt: number;
  attempts: number;
  isStale: boolean;
  send: () => Promise<Answer>;
}

export class Courier {
  readonly #world: World;
  readonly #faults: Faults;
  readonly #chance: Chance;
  readonly #nextFate;
  readonly #latestDelivered = new Map<string, number>();
  #parcels: Parcel[] = [];
  #paypalEventsTaken = 0;

  constructor(world: World, faults: Faults) {
    this.#world = world;
    this.#faults = faults;
    this.#chance = world.chance.fork("courier");
    this.#nextFate = this.#chance
      .fork("fates")
      .deck({ prompt: 10, duplicated: 3, delayed: 2, stale: 2, dropped: 3 });
  }

  fromBtcPay(...events: BtcPayEvent[]): void {
    const { btcpay, btcpayHook } = this.#world;
    for (const event of events) {
      const first = btcpay.sign(event);
      this.#accept("btcpay", String(event.invoiceId), btcpayHook, first, () =>
        btcpay.redeliver(first),
      );
    }
  }

  fromZaprite(order: string, event: object): void {
    const { zaprite, zapriteHook } = this.#world;
    const delivery = zaprite.sign(event);
    this.#accept("zaprite", order, zapriteHook, delivery, () => delivery);
  }

  /** The deliveries that are due, in no order. */
  takeDue(now = this.#world.now()): (() => Promise<void>)[] {
    this.#collectFromPayPal();
    const due = this.#parcels.filter(({ dueAt }) => dueAt <= now);
    this.#parcels = this.#parcels.filter(({ dueAt }) => dueAt > now);
    return this.#chance.shuffled(due).map((parcel) => () => this.#deliver(parcel));
  }

  /** From PayPal's own list, since the worker's refunds and cancellations cause events too. */
  #collectFromPayPal(): void {
    const { paypal, paypalHook } = this.#world;
    for (const event of [...paypal.api.events.values()].slice(this.#paypalEventsTaken)) {
      const about = String(event.resource.billing_agreement_id ?? event.resource.id);
      this.#accept("paypal", about, paypalHook, paypal.sign(event), () => paypal.sign(event));
    }
    this.#paypalEventsTaken = paypal.api.events.size;
  }

  #accept(
    provider: "paypal" | "btcpay" | "zaprite",
    about: string,
    hook: { deliver(delivery: Delivery): Promise<Answer> },
    first: Delivery,
    resend: () => Delivery,
  ): void {
    const { tally, now } = this.#world;
    tally.add(`events from ${provider}`);
    const fate = this.#nextFate();
    const isStale = fate === "stale" && provider === "paypal";
    const post = (days: number) => {
      const parcel: Parcel = {
        about,
        number: tally.events,
        dueAt: now() + days * DAY,
        attempts: 0,
        isStale,
        send: () => {
          const isOriginal = parcel.attempts === 1 && (days === 0 || isStale);
          return hook.deliver(isOriginal ? first : resend());
        },
      };
      this.#parcels.push(parcel);
    };

    if (fate === "dropped") {
      tally.add("events dropped");
    } else if (fate === "delayed" || fate === "stale") {
      tally.add(isStale ? "events delivered with a stale signature" : "events delayed");
      post(this.#chance.between(1, this.#chance.oneIn(4) ? 40 : 4));
    } else {
      post(0);
    }
    if (fate === "duplicated") {
      tally.add("events duplicated");
      post(0);
      if (this.#chance.oneIn(2)) post(this.#chance.between(1, 20));
    }
  }

  async #deliver(parcel: Parcel): Promise<void> {
    const { tally, now } = this.#world;
    parcel.attempts += 1;
    tally.add("deliveries");
    const latest = this.#latestDelivered.get(parcel.about) ?? 0;
    if (parcel.number < latest) tally.add("events overtaken by a later one");
    else this.#latestDelivered.set(parcel.about, parcel.number);

    const answer = await this.#faults.attempt(parcel.send);
    this.#faults.noteDelivery();
    if (answer?.status === 200) return;
    if (answer) {
      assert.ok(answer.status === 401 && parcel.isStale, `A delivery got ${answer.text}`);
    } else if (parcel.attempts < MAX_ATTEMPTS) {
      this.#parcels.push(Object.assign(parcel, { dueAt: now() + 1 }));
    }
  }
}
