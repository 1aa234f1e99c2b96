/** What must hold once the faults have ended and Bursar has caught up. */

import { isDeepStrictEqual } from "node:util";

import type { Deposit } from "../harness/desk.ts";
import { expectSoundLedger, game } from "../harness/game.ts";
import type { Refund } from "../harness/selling.ts";
import { ADMIN, CITIZEN } from "../harness/shop.ts";
import type { Payment } from "../harness/types.ts";
import { expectSound } from "../harness/verifier.ts";
import type { App } from "./app.ts";
import type { Bookkeeper } from "./books.ts";
import { Model } from "./model.ts";
import type { Intent } from "./operators.ts";
import { cents, COUPON_CENTS } from "./plans.ts";
import type { Takeovers } from "./takeovers.ts";
import { readTruth, type Truth } from "./truth.ts";
import { together, type World } from "./world.ts";

const MONEY_CAME = ["completed", "partially_refunded", "refunded", "reversed"];

export class Checks {
  /** Each says what differs. There are none after a sound run. */
  readonly findings: string[] = [];
  readonly #world: World;
  readonly #app: App;
  readonly #truth: Truth;
  readonly #model: Model;
  readonly #recorded: Payment[];

  static async start(world: World, app: App): Promise<Checks> {
    return new Checks(
      world,
      app,
      await world.bursar.master.list<Payment>(`${ADMIN}/payments`, { limit: "500" }),
    );
  }

  private constructor(world: World, app: App, recorded: Payment[]) {
    this.#world = world;
    this.#app = app;
    this.#recorded = recorded;
    this.#truth = readTruth(world);
    // Which of its two true times an invoice has depends on which events came, so Bursar may choose.
    const dates = new Map(recorded.map((it) => [it.reference, Date.parse(it.paid_at)]));
    for (const payment of this.#truth.payments) {
      if (payment.openedAt && payment.openedAt === dates.get(payment.reference))
        payment.at = payment.openedAt;
    }
    this.#model = new Model(this.#truth);
  }

  async entitlements(players: Set<string>): Promise<void> {
    const { entitlement, now, tally } = this.#world;
    const check = async (player: string) => {
      const expected = this.#model.standingOf(player, now());
      this.#compareFields(`The entitlement of ${player}`, await entitlement(player), expected);
      // An app that has heard nothing takes the player to be free.
      const heard = this.#app.knows(`player:${player}`) ?? this.#model.standingOf("nobody", now());
      this.#compareFields(`What the app knows of ${player}`, heard, expected);
      tally.add("entitlements compared");
      tally.add("entitlements active", Number(expected.active));
    };
    await together([...players].map((player) => () => check(player)));
  }

  /** Each payment that a provider took is on record once, and no other is. */
  payments(): void {
    const [{ tally }, all] = [this.#world, this.#recorded];
    const recorded = Map.groupBy(
      all.filter(({ status }) => MONEY_CAME.includes(status)),
      ({ reference }) => reference,
    );
    for (const truth of this.#truth.payments) {
      this.#compare(
        `The payment ${truth.reference} (player, paid, returned)`,
        recorded
          .get(truth.reference)
          ?.map((it) => [it.player, cents(it.amount.amount), cents(it.refunded.amount)]),
        [[this.#model.playerOf(truth), truth.cents, truth.returnedCents]],
      );
      if (truth.returnedCents > truth.cents) {
        this.findings.push(`More was refunded of ${truth.reference} than was paid`);
      }
      recorded.delete(truth.reference);
      tally.add("payments compared");
    }
    this.#compare("Payments that no provider took", [...recorded.keys()], []);
    for (const { id, status, refunded, dispute, player } of all) {
      this.#compareHeard(`payment:${id}`, { status, refunded, dispute, player });
    }
  }

  /** Each taker paid less once and in full ever after, and the coupon's page says what they paid. */
  async coupon(): Promise<void> {
    const { bursar, couponId, couponTakers } = this.#world;
    let earned = 0;
    for (const [player, checkout] of couponTakers) {
      const paid = this.#truth.payments.filter((it) => it.player === player);
      this.#compare(
        `What ${player} was charged`,
        paid.map((it) => it.cents),
        paid.map((_, place) => (place === 0 ? COUPON_CENTS : cents(CITIZEN.price.amount))),
      );
      for (const it of paid)
        if ([it.reference, it.subscription].includes(checkout)) earned += it.cents;
    }
    const page = await bursar.master.read<{
      redeemed: number;
      held: number;
      earned: Payment["amount"][];
    }>(`${ADMIN}/coupons/${couponId}`);
    this.#compare(
      "The coupon (redeemed, held, earned)",
      [page.redeemed, page.held, page.earned.map((it) => cents(it.amount))],
      [couponTakers.size, 0, [earned]],
    );
  }

  /** Each month's figures are the providers' own, and a closed month is as it was. */
  async books(bookkeeper: Bookkeeper): Promise<void> {
    this.findings.push(...(await bookkeeper.findings(this.#truth)));
  }

  /** Each deposit waits at the desk with what arrived. */
  async deposits(): Promise<void> {
    const recorded = await this.#world.bursar.master.list<Deposit>(`${ADMIN}/deposits`, {
      limit: "500",
    });
    const paid = this.#truth.payments.filter(({ plan }) => !plan);
    this.#compare(
      "The deposits",
      recorded.map((it) => `${it.player} ${cents(it.amount.amount)} ${it.status}`).sort(),
      paid.map((it) => `${it.player} ${it.cents} pending`).sort(),
    );
  }

  /** The refunds that the providers made for Bursar pair off with the operators' decisions. */
  async refunds(intents: Intent[]): Promise<void> {
    const { bursar, paypal, btcpay, tally } = this.#world;
    const made = new Map([
      ...[...paypal.api.commerce.refunds].map(([id, it]) => [id, cents(it.amount.value)] as const),
      ...btcpay.api.pullPayments.map(({ id, amount }) => [id, cents(amount)] as const),
    ]);
    tally.add("refunds made at paypal", paypal.api.commerce.refunds.size);
    tally.add("refunds made at btcpay", btcpay.api.pullPayments.length);
    const recorded = await bursar.master.list<Refund & { reason: string }>(`${ADMIN}/refunds`);

    for (const { key, isAccepted } of intents) {
      const [refund, ...repeats] = recorded.filter(({ reason }) => reason === key);
      this.#compare(`Repeats of ${key}`, repeats, []);
      if (isAccepted && !refund) this.findings.push(`${key} was accepted, and is not on record`);
      if (!refund || refund.status === "failed") continue;
      if (!isAccepted) this.findings.push(`${key} was refused, and is ${refund.status}`);
      const reference = refund.reference ?? "";
      const what = `What the provider paid for ${key}, which is ${refund.status}`;
      this.#compare(what, made.get(reference), cents(refund.amount.amount));
      made.delete(reference);
    }
    this.#compare("Refunds that no decision accounts for", [...made], []);
  }

  async takeovers({ dollars, outcomes, claimsMade }: Takeovers): Promise<void> {
    const { bursar } = this.#world;
    const { balance, claims, regions } = game(bursar.master);
    const held = await expectSoundLedger(bursar);
    const total = Object.values(held).reduce((sum, part) => sum + part, 0);
    this.#compare("The ledger's sum, and what is in escrow", [total, held.escrow], [0, 0]);
    for (const [rival, expected] of dollars) {
      this.#compare(`The wallet of ${rival}`, Number((await balance(rival)) ?? 0), expected);
    }
    const made = await claims();
    this.#compare("The number of claims", made.length, claimsMade);
    for (const { id, status } of made) {
      this.#compare(`The claim ${id}`, status, outcomes.get(id) ?? "lost");
      this.#compareHeard(`claim:${id}`, { status });
    }
    for (const { id, status, owner } of await regions()) {
      this.#compareHeard(`region:${id}`, { status, owner });
    }
  }

  async logs(): Promise<void> {
    const { bursar, tally } = this.#world;
    const held = await bursar.master.list(`${ADMIN}/webhooks`, { status: "held" });
    this.#compare("Events that are still held", held, []);
    this.#compare("Messages that did not verify", this.#app.unverified, []);
    const differences = await bursar.master.list(`${ADMIN}/differences`, { limit: "500" });
    tally.add("differences found by reconciliation", differences.length);
    tally.add("audit entries verified", (await expectSound(bursar)).entries);
  }

  #compareHeard(subject: string, expected: object): void {
    this.#compareFields(`What the app knows of ${subject}`, this.#app.knows(subject), expected);
  }

  #compareFields(what: string, found: object | undefined, expected: object): void {
    const fields = Object.entries(found ?? {}).filter(([name]) => name in expected);
    this.#compare(what, Object.fromEntries(fields), expected);
  }

  #compare(what: string, found: unknown, expected: unknown): void {
    if (isDeepStrictEqual(found, expected)) return;
    this.findings.push(`${what}: ${JSON.stringify(found)}, not ${JSON.stringify(expected)}`);
  }
}
