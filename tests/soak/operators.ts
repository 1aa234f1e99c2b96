/** Staff who refund and cancel, click twice, and get in each other's way. */

import assert from "node:assert/strict";

import { expectStatus } from "../harness/api.ts";
import type { Refund } from "../harness/selling.ts";
import { ADMIN } from "../harness/shop.ts";
import type { Entitlement, Page, Payment } from "../harness/types.ts";
import { usd } from "../simulators/wire.ts";
import type { Faults } from "./faults.ts";
import type { World } from "./world.ts";

/** One decision to refund. Its `key` is both the Idempotency-Key and the reason. */
export interface Intent {
  key: string;
  /** The provider's id for the payment. */
  payment: string;
  /** What the operator was told in the end. */
  isAccepted: boolean;
}

export class Operators {
  readonly intents: Intent[] = [];
  readonly #world: World;
  readonly #faults: Faults;
  readonly #nextManner;
  #wanted: { player: string; reference: string }[] = [];

  constructor(world: World, faults: Faults) {
    this.#world = world;
    this.#faults = faults;
    // Parts matter most: a provider refuses a second whole refund by itself, but not a second part.
    this.#nextManner = world.chance
      .fork("operators")
      .deck({ whole: 1, part: 1, doubleClick: 2, rivals: 1, rivalParts: 1 });
  }

  wantRefund(player: string, reference: string): void {
    this.#wanted.push({ player, reference });
  }

  takeDue(): (() => Promise<void>)[] {
    return this.#wanted.splice(0).map((wanted) => async () => {
      const path = `${ADMIN}/payments?player=${wanted.player}`;
      const { items } = await this.#read<Page<Payment>>(path);
      const payment = items.find(({ reference }) => reference === wanted.reference);
      const isDone = payment?.status === "completed" && (await this.#refund(payment));
      if (!isDone) this.#wanted.push(wanted);
    });
  }

  async cancel(player: string, reference: string): Promise<void> {
    const { subscriptions } = await this.#read<Entitlement>(`/api/v1/entitlements/${player}`);
    const known = subscriptions.find((it) => it.reference === reference);
    if (!known) return;
    const api = this.#world.bursar.master.with({ "idempotency-key": `cancel-${reference}` });
    const answer = await this.#faults.insist(() =>
      api.post(`${ADMIN}/subscriptions/${known.id}/cancel`, { reason: "They asked." }),
    );
    // 409: PayPal's webhook for an earlier try has come in the meantime.
    if (answer.status !== 409) expectStatus(answer, 200);
    this.#world.tally.add("cancellations by an operator");
  }

  /** Does as the manual says for an `unknown` refund: looks at BTCPay, and tells Bursar. */
  async resolveUnknownRefunds(): Promise<void> {
    const { bursar, btcpay, tally } = this.#world;
    const unknown = await bursar.master.list<Refund>(`${ADMIN}/refunds`, { status: "unknown" });
    for (const { id } of unknown) {
      const reference = btcpay.api.pullPayments.find(({ name }) => name.includes(id))?.id;
      const body = { reference, reason: "Looked at BTCPay." };
      expectStatus(await bursar.master.post(`${ADMIN}/refunds/${id}/resolve`, body), 200);
      tally.add("refunds resolved by an operator");
    }
  }

  /** Says whether any of the requests was accepted. */
  async #refund(payment: Payment): Promise<boolean> {
    const ask = async (amount?: string, clicks = 1) => {
      const key = `refund-${this.intents.length}`;
      const intent = { key, payment: payment.reference, isAccepted: false };
      this.intents.push(intent);
      const api = this.#world.bursar.master.with({ "idempotency-key": key });
      const body = { reason: key, amount: amount && usd(amount) };
      const click = async () => {
        const { status, text } = await this.#faults.insist(() =>
          api.post(`${ADMIN}/payments/${payment.id}/refunds`, body),
        );
        assert.ok([201, 409, 422].includes(status), text);
        intent.isAccepted ||= status === 201;
      };
      await Promise.all(Array.from({ length: clicks }, click));
      return intent.isAccepted;
    };
    const manners = {
      whole: () => [ask()],
      part: () => [ask("1.50")],
      doubleClick: () => [ask("2.00", 2)],
      rivals: () => [ask(), ask()],
      rivalParts: () => [ask("2.50"), ask("2.50"), ask("2.50")],
    };
    return (await Promise.all(manners[this.#nextManner()]())).includes(true);
  }

  async #read<T>(path: string): Promise<T> {
    return expectStatus(
      await this.#faults.insist(() => this.#world.bursar.master.get<T>(path)),
      200,
    );
  }
}
