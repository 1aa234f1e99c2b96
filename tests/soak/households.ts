/**
 * Two players whose time passes between them: they buy at every provider, try, deposit, and are
 * given gifts, grants, changes of plan, transfers and a merge. One thing happens to them in a round.
 */

import { type Answer, expectError, expectStatus } from "../harness/api.ts";
import { API } from "../harness/game.ts";
import { type Checkout, HAT, must, RETURN_URL } from "../harness/selling.ts";
import { ADMIN, CITIZEN } from "../harness/shop.ts";
import type { Entitlement, Page, Payment, Subscription } from "../harness/types.ts";
import { DAY } from "../simulators/clock.ts";
import { usd } from "../simulators/wire.ts";
import type { Chance } from "./chance.ts";
import type { Courier } from "./courier.ts";
import type { Faults } from "./faults.ts";
import type { Operators } from "./operators.ts";
import { PATRON, type Sold, TASTER, TRIAL_DAYS } from "./plans.ts";
import type { World } from "./world.ts";

const TURNS = {
  prepay: 3,
  item: 1,
  deposit: 1,
  trial: 2,
  grant: 1,
  gift: 1,
  change: 1,
  transfer: 2,
  merge: 1,
};

export class Household {
  readonly players: [string, string];
  readonly #world: World;
  readonly #faults: Faults;
  readonly #courier: Courier;
  readonly #operators: Operators;
  readonly #chance: Chance;
  /** What its providers have taken or started, and Bursar should come to know. */
  readonly #references: string[] = [];
  #requests = 0;
  #grantsEndAt = 0;
  #isMerged = false;

  constructor(name: string, world: World, faults: Faults, courier: Courier, operators: Operators) {
    this.players = [`${name}-a`, `${name}-b`];
    this.#world = world;
    this.#faults = faults;
    this.#courier = courier;
    this.#operators = operators;
    this.#chance = world.chance.fork(name);
  }

  async *life(): AsyncGenerator<number, void> {
    const [chance, nextTurn] = [this.#chance, this.#chance.fork("turns").deck(TURNS)];
    for (const player of this.players) await this.#prepay(player, CITIZEN);
    for (;;) {
      yield this.#world.now() + chance.between(1, 4) * DAY;
      const [player, other] = (chance.oneIn(2) ? this.players : this.players.toReversed()) as [
        string,
        string,
      ];
      const turn = nextTurn();
      if (turn === "prepay") await this.#prepay(player, chance.oneIn(3) ? PATRON : CITIZEN);
      else if (turn === "item") await this.#prepay(player, HAT);
      else if (turn === "trial") yield* this.#try(player);
      else if (turn === "deposit") await this.#deposit();
      else if (turn === "gift") await this.#redeem();
      else if (turn === "grant") await this.#grant();
      else if (await this.#isAllOnRecord()) {
        if (turn === "merge") await this.#merge();
        else await this.#move(turn, player, other);
      }
    }
  }

  /** The one whose account stays open. */
  get #kept(): string {
    return this.players[1];
  }

  async #prepay(player: string, { code, price }: Sold): Promise<void> {
    const { btcpay, zaprite, bursar, tally } = this.#world;
    tally.add("items bought", Number(code === HAT.code));
    if (player === this.#kept && this.#chance.oneIn(2)) {
      const answer = await this.#send<Checkout>(`${API}/checkouts`, {
        player,
        plan: code,
        provider: "zaprite",
      });
      // A trial renews, as far as Bursar knows, until its cancellation gets through.
      if (answer.status === 409) {
        expectError(answer, 409, "already_subscribed");
        tally.add("checkouts refused as doubles");
        return;
      }
      const { reference } = expectStatus(answer, 201);
      must(zaprite.orders.get(reference)).paidAt = bursar.clock.now().toISOString();
      this.#courier.fromZaprite(reference, zaprite.change(reference, "PAID"));
      this.#references.push(reference);
      return;
    }
    const invoice = btcpay.createInvoice({ price, metadata: { player, plan: code } });
    this.#courier.fromBtcPay(invoice.settle());
    this.#references.push(invoice.id);
    if (this.#chance.oneIn(4))
      this.#operators.wantRefund(this.#isMerged ? this.#kept : player, invoice.id);
  }

  /** It is made without a checkout, so PayPal gives a second trial where Bursar does not. */
  *#try(player: string): Generator<number, void> {
    const subscription = this.#world.subscribe(player, TASTER);
    subscription.activate();
    this.#world.tally.add("trials");
    yield this.#world.now() + TRIAL_DAYS * DAY;
    if (!this.#chance.oneIn(3)) {
      const sale = subscription.charge();
      sale.complete();
      this.#references.push(sale.id);
    }
    subscription.cancel();
    this.#references.push(subscription.id);
  }

  async #deposit(): Promise<void> {
    const body = {
      player: this.#kept,
      amount: usd("20.00"),
      provider: "btcpay",
      return_url: RETURN_URL,
    };
    const { reference } = await this.#post<Checkout>(`${API}/deposit-checkouts`, body);
    const invoice = must(this.#world.btcpay.api.invoices.get(reference));
    this.#courier.fromBtcPay(
      invoice.pay(this.#chance.oneIn(2) ? "20.00" : "21.50"),
      invoice.settle(),
    );
    this.#references.push(reference);
    this.#world.tally.add("deposits");
  }

  async #grant(): Promise<void> {
    const [at, player] = [
      this.#world.now(),
      this.#isMerged ? this.#kept : must(this.#chance.pick(this.players)),
    ];
    const until = at + this.#chance.between(2, 50) * DAY;
    const body = {
      player,
      plan: CITIZEN.code,
      until: new Date(until).toISOString(),
      reason: "A prize.",
    };
    const { reference } = await this.#post<Subscription>(`${ADMIN}/grants`, body);
    this.#world.decisions.push({
      at,
      kind: "grant",
      subscription: reference,
      player,
      plan: CITIZEN,
      until,
    });
    if (player !== this.#kept) this.#grantsEndAt = Math.max(this.#grantsEndAt, until);
    this.#world.tally.add("grants");
  }

  async #redeem(): Promise<void> {
    const player = this.#isMerged ? this.#kept : must(this.#chance.pick(this.players));
    const [at, days] = [this.#world.now(), this.#chance.between(2, 50)];
    const { codes } = await this.#post<{ codes: string[] }>(`${ADMIN}/gift-codes`, {
      plan: CITIZEN.code,
      days,
      count: 1,
    });
    const gift = await this.#post<{ subscription: string }>(
      `/api/v1/players/${player}/redemptions`,
      { code: codes[0] },
    );
    const { reference } = await this.#world.bursar.master.read<Subscription>(
      `${ADMIN}/subscriptions/${gift.subscription}`,
    );
    this.#world.decisions.push({
      at,
      kind: "gift",
      subscription: reference,
      player,
      plan: CITIZEN,
      days,
    });
    this.#world.tally.add("gifts");
  }

  async #move(turn: "change" | "transfer", player: string, to: string): Promise<void> {
    const { decisions, tally, now } = this.#world;
    const isMovable = (it: Subscription) =>
      it.plan !== HAT.code &&
      !it.reference.startsWith("grant:") &&
      Date.parse(it.paid_through ?? "") > now();
    const movable = (await this.#subscriptionsOf(player)).filter(isMovable);
    const { id, reference, plan } = this.#chance.pick(movable) ?? {};
    if (!id || !reference) return;
    if (turn === "change" && reference.includes("/")) {
      const next = plan === PATRON.code ? CITIZEN : PATRON;
      await this.#post(`${ADMIN}/subscriptions/${id}/plan`, { plan: next.code });
      decisions.push({ at: now(), kind: "change of plan", subscription: reference, plan: next });
      tally.add("changes of plan by an operator");
    } else if (turn === "transfer" && !this.#isMerged) {
      type Moved = { subscriptions: { becomes: string | null }[] };
      const body = { to, subscriptions: [id], reason: "Asked." };
      const [moved] = (await this.#post<Moved>(`${ADMIN}/players/${player}/transfer`, body))
        .subscriptions;
      decisions.push({
        at: now(),
        kind: "transfer",
        subscription: reference,
        to,
        grant: moved?.becomes ?? undefined,
      });
      tally.add("transfers");
    }
  }

  /** The model leaves the moving of a grant that has a date to the native property test. */
  async #merge(): Promise<void> {
    const [player, to] = this.players;
    const at = this.#world.now();
    if (this.#isMerged || at < this.#grantsEndAt) return;
    await this.#post(`${ADMIN}/players/${player}/merge`, { into: to, reason: "One person." });
    this.#world.decisions.push({ at, kind: "merge", player, to });
    this.#isMerged = true;
    this.#world.tally.add("merges");
  }

  /** An operator moves what they can see, so the model can follow only if that is everything. */
  async #isAllOnRecord(): Promise<boolean> {
    const known = new Set<string>();
    for (const player of this.players) {
      const { items } = await this.#read<Page<Payment>>(
        `${ADMIN}/payments?player=${player}&limit=500`,
      );
      for (const { reference } of [...items, ...(await this.#subscriptionsOf(player))])
        known.add(reference);
    }
    return this.#references.every((it) => known.has(it));
  }

  async #subscriptionsOf(player: string): Promise<Subscription[]> {
    return (await this.#read<Entitlement>(`${API}/entitlements/${player}`)).subscriptions;
  }

  async #read<T>(path: string): Promise<T> {
    return expectStatus(
      await this.#faults.insist(() => this.#world.bursar.master.get<T>(path)),
      200,
    );
  }

  #send<T>(path: string, body: object): Promise<Answer<T>> {
    const key = `${this.#kept}-${(this.#requests += 1)}`;
    const api = this.#world.bursar.master.with({ "idempotency-key": key });
    return this.#faults.insist(() => api.post<T>(path, body));
  }

  async #post<T>(path: string, body: object): Promise<T> {
    const answer = await this.#send<T>(path, body);
    return expectStatus(answer, answer.status === 201 ? 201 : 200);
  }
}
