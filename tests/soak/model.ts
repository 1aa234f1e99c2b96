/** The rules of docs/billing.md, written a second time, for the soak's monthly plans. */

import { HAT, must } from "../harness/selling.ts";
import { OWNER } from "../harness/shop.ts";
import { DAY } from "../simulators/clock.ts";
import { BillingDays, mark, MONTH, Queue, timeOf } from "./calendar.ts";
import { type Sold, TIERS } from "./plans.ts";
import type { Decision, TrueAgreement, TruePayment, Truth } from "./truth.ts";

const GRACE = 7 * DAY;
const REVIVAL = 90 * DAY;

export interface Standing {
  active: boolean;
  tier: string;
  paid_through: string | null;
  access_until: string | null;
  features: string[];
}

interface Holding {
  player: string;
  plan: Sold;
  /** The region that it pays for. */
  region: string;
  agreement?: TrueAgreement;
  days: BillingDays;
  lastBilledAt: number;
  isLastPaymentKept: boolean;
  /** When its time was given away, or it was given none. */
  endedAt?: number;
}

const isKept = (payment: TruePayment) => payment.returnedCents < payment.cents;

export class Model {
  readonly #holdings = new Map<string, Holding>();
  readonly #queues = new Map<string, Queue>();
  readonly #mergedInto = new Map<string, string>();
  readonly #haveTried = new Set<string>();
  readonly #payments: TruePayment[];

  constructor({ agreements, payments, decisions }: Truth) {
    this.#payments = payments;
    const steps = [
      ...agreements.map((it) => ({ at: it.approvedAt, take: this.#approve.bind(this, it) })),
      ...payments.map((it) => ({ at: it.at, take: this.#pay.bind(this, it) })),
      ...decisions.map((it) => ({ at: it.at, take: this.#decide.bind(this, it) })),
    ];
    for (const { take } of steps.sort((a, b) => a.at - b.at)) take();
  }

  /** A payment goes with its subscription. */
  playerOf({ subscription, player }: TruePayment): string {
    return this.#holdings.get(subscription ?? "")?.player ?? player;
  }

  standingOf(player: string, now: number): Standing {
    const hats = this.#payments.filter(
      (it) => it.plan === HAT && isKept(it) && this.playerOf(it) === player,
    );
    const features = hats.length > 0 ? HAT.features : [];
    const own = [...this.#holdings].filter(([, it]) => it.player === player && it.plan !== HAT);
    const covers = own.map(([reference, it]) => ({
      tier: it.plan.tier,
      ...this.#datesOf(reference, it),
    }));
    for (const tier of TIERS) {
      const running = covers.filter((it) => it.tier === tier && now < it.accessUntil);
      if (running.length === 0) continue;
      const paid_through = latest(running.map((it) => it.paidThrough));
      return {
        active: true,
        tier,
        paid_through,
        access_until: latest(running.map((it) => it.accessUntil)),
        features,
      };
    }
    const paid_through = latest(covers.map((it) => it.paidThrough));
    return { active: false, tier: "free", paid_through, access_until: null, features };
  }

  #datesOf(reference: string, holding: Holding) {
    const all = [...this.#queues.values()].flatMap((it) => it.stretches);
    const own = all.filter((it) => it.subscription === reference);
    const endOf = (stretches: typeof own) =>
      Math.max(holding.endedAt ?? 0, ...stretches.map((it) => timeOf(it.end)));
    const { agreement } = holding;
    if (!agreement || agreement.endedAt || !holding.isLastPaymentKept) {
      return { paidThrough: endOf(own.filter((it) => !it.isTrial)), accessUntil: endOf(own) };
    }
    const isReached =
      timeOf(this.#queueOf(holding).end ?? mark(0)) >= (agreement.firstDue ?? Infinity) - DAY;
    const covered = endOf(own) || (isReached ? must(agreement.firstDue) : 0);
    return {
      paidThrough: endOf(own.filter((it) => !it.isTrial)),
      accessUntil: covered && covered + GRACE,
    };
  }

  #open(reference: string, player: string, plan: Sold, agreement?: TrueAgreement): Holding {
    const holding = this.#holdings.get(reference) ?? {
      player: this.#mergedInto.get(player) ?? player,
      plan,
      region: reference,
      agreement,
      days: new BillingDays(agreement?.firstDue),
      lastBilledAt: 0,
      isLastPaymentKept: true,
    };
    this.#holdings.set(reference, holding);
    return holding;
  }

  #queueOf({ player, plan, region }: Holding): Queue {
    const key = [player, plan.tier, plan === OWNER ? region : ""].join();
    if (!this.#queues.has(key)) this.#queues.set(key, new Queue());
    return must(this.#queues.get(key));
  }

  #approve(agreement: TrueAgreement): void {
    const { reference, approvedAt, trialDays } = agreement;
    const holding = this.#open(reference, agreement.player, agreement.plan, agreement);
    this.#takeOverARegion(holding, approvedAt);
    if (trialDays === 0 || this.#haveTried.has(holding.player)) return;
    this.#haveTried.add(holding.player);
    const length = { months: 0, ms: trialDays * DAY };
    this.#queueOf(holding).add({
      subscription: reference,
      isTrial: true,
      earliest: mark(approvedAt),
      length,
    });
  }

  #pay(payment: TruePayment): void {
    const { subscription, plan, at, usableFrom, until } = payment;
    if (!subscription || !plan) return;
    const holding = this.#open(subscription, payment.player, plan);
    if (plan === HAT) return;
    if (until) {
      this.#queueOf(holding).add({
        subscription,
        isTrial: false,
        earliest: mark(at),
        length: MONTH,
        until,
      });
      return;
    }
    const wasSuspended = holding.agreement?.suspensions.some(
      (it) => holding.lastBilledAt < it && it < at,
    );
    const earliest =
      wasSuspended === undefined ? mark(at) : holding.days.startOf(at, usableFrom, wasSuspended);
    [holding.lastBilledAt, holding.isLastPaymentKept] = [at, isKept(payment)];
    if (isKept(payment)) this.#changePlan(subscription, plan, at);
    this.#takeOverARegion(holding, at);
    if (isKept(payment))
      this.#queueOf(holding).add({ subscription, isTrial: false, earliest, length: MONTH });
  }

  /** One with no region of its own carries on with the one whose subscriptions have all ended. */
  #takeOverARegion(holding: Holding, now: number): void {
    const endOf = (it: Holding) => timeOf(this.#queueOf(it).end ?? mark(0));
    if (holding.plan !== OWNER || now < endOf(holding) + REVIVAL) return;
    const others = [...this.#holdings.values()].filter(
      (it) => it.player === holding.player && it.plan === OWNER,
    );
    const isGivenUp = ({ region }: Holding) =>
      others.every((it) => it.region !== region || (it.agreement?.endedAt ?? Infinity) <= now);
    const [first] = others
      .filter((it) => endOf(it) > now && isGivenUp(it))
      .sort((a, b) => endOf(a) - endOf(b));
    if (first) holding.region = first.region;
  }

  #changePlan(reference: string, plan: Sold, now: number): void {
    const holding = must(this.#holdings.get(reference));
    if (holding.plan.tier === plan.tier) holding.plan = plan;
    else this.#move([reference], now, (it) => (it.plan = plan));
  }

  /** `into` is the subscription that has the time afterwards, if that is another. */
  #move(
    references: string[],
    now: number,
    change: (holding: Holding) => unknown,
    into?: string,
  ): void {
    const left = [...this.#queues.values()].flatMap((queue) => queue.takeOut(references, now));
    for (const reference of references) change(must(this.#holdings.get(reference)));
    for (const stretch of left) {
      const subscription = into ?? stretch.subscription;
      this.#queueOf(must(this.#holdings.get(subscription))).takeIn(
        { ...stretch, subscription },
        now,
      );
    }
  }

  #decide(decision: Decision): void {
    const { at } = decision;
    const giveTo = (player: string) => (holding: Holding) => {
      holding.player = player;
      if (holding.agreement?.trialDays) this.#haveTried.add(player);
    };
    if (decision.kind === "grant") {
      const { subscription, player, plan, until } = decision;
      const stretch = { subscription, isTrial: false, earliest: mark(at), length: MONTH, until };
      this.#queueOf(this.#open(subscription, player, plan)).add(stretch);
    } else if (decision.kind === "gift") {
      const { subscription, player, plan, days } = decision;
      const stretch = {
        subscription,
        isTrial: false,
        earliest: mark(at),
        length: { months: 0, ms: days * DAY },
      };
      this.#queueOf(this.#open(subscription, player, plan)).add(stretch);
    } else if (decision.kind === "change of plan") {
      this.#changePlan(decision.subscription, decision.plan, at);
    } else if (decision.kind === "merge") {
      const own = [...this.#holdings].filter(([, it]) => it.player === decision.player);
      this.#move(
        own.map(([reference]) => reference),
        at,
        giveTo(decision.to),
      );
      this.#mergedInto.set(decision.player, decision.to);
    } else if (decision.grant) {
      const { plan } = must(this.#holdings.get(decision.subscription));
      this.#open(decision.grant, decision.to, plan).endedAt = at;
      this.#move([decision.subscription], at, (it) => (it.endedAt = at), decision.grant);
    } else {
      this.#move([decision.subscription], at, giveTo(decision.to));
    }
  }
}

function latest(times: number[]): string | null {
  const time = Math.max(0, ...times);
  return time > 0 ? new Date(time).toISOString() : null;
}
