/** What has been paid towards one invoice, by each way to pay it. */

import { hexId } from "../ids.ts";

const SATOSHIS_PER_COIN = 1e8;
/** Fixed rates: satoshis for one unit of a currency. */
const SATOSHIS_PER_UNIT: Record<string, number> = { BTC: SATOSHIS_PER_COIN, SATS: 1 };
const SATOSHIS_PER_FIAT_UNIT = 1000;

/** Each method's id in 1.x and in 2.x. */
const METHOD_IDS = {
  lightning: ["BTC-LightningNetwork", "BTC-LN"],
  chain: ["BTC", "BTC-CHAIN"],
} as const;

export type Method = keyof typeof METHOD_IDS;

export interface PaymentOptions {
  method?: Method;
  /** Satoshis on top, for the network's fee, which pay off none of the invoice. */
  fee?: number;
}

export interface Payment extends Required<PaymentOptions> {
  id: string;
  receivedDate: number;
  destination: string;
  satoshis: number;
  status: "Processing" | "Settled" | "Invalid";
}

export const coins = (satoshis: number) => (satoshis / SATOSHIS_PER_COIN).toFixed(8);

export class Payments {
  readonly all: Payment[] = [];
  private readonly satoshisPerUnit: number;
  private readonly isOld: boolean;

  constructor(currency: string, isOld: boolean) {
    this.satoshisPerUnit = SATOSHIS_PER_UNIT[currency] ?? SATOSHIS_PER_FIAT_UNIT;
    this.isOld = isOld;
  }

  satoshisFor(amount: string): number {
    return Math.round(Number(amount) * this.satoshisPerUnit);
  }

  add(amount: string, receivedDate: number, options: PaymentOptions): Payment {
    const payment: Payment = {
      method: "chain",
      fee: 0,
      ...options,
      id: `${hexId(64)}-0`,
      receivedDate,
      destination: `bcrt1q${hexId(38)}`,
      satoshis: this.satoshisFor(amount),
      status: "Processing",
    };
    this.all.push(payment);
    return payment;
  }

  confirm(): void {
    for (const payment of this.counted()) payment.status = "Settled";
  }

  /** Unconfirmed payments count, and those that were replaced do not. */
  get satoshis(): number {
    return sum(this.counted());
  }

  /** In the invoice's currency. */
  get paidAmount(): string {
    return String(this.satoshis / this.satoshisPerUnit);
  }

  methodField(method: Method) {
    const [old, current] = METHOD_IDS[method];
    return this.isOld ? { paymentMethod: old } : { paymentMethodId: current };
  }

  /** The body of `GET …/invoices/{id}/payment-methods`. Every method repeats `totalPaid`. */
  toMethods(onlyAccounted: boolean) {
    const shown = onlyAccounted ? this.counted() : this.all;
    return (["lightning", "chain"] as const).map((method) => ({
      ...this.methodField(method),
      rate: String(SATOSHIS_PER_COIN / this.satoshisPerUnit),
      totalPaid: coins(this.satoshis),
      paymentMethodPaid: coins(sum(this.counted().filter((it) => it.method === method))),
      payments: shown.filter((it) => it.method === method).map(toResource),
    }));
  }

  private counted(): Payment[] {
    return this.all.filter(({ status }) => status !== "Invalid");
  }
}

export function toResource({ id, receivedDate, satoshis, fee, status, destination }: Payment) {
  return { id, receivedDate, value: coins(satoshis + fee), fee: coins(fee), status, destination };
}

function sum(payments: Payment[]): number {
  return payments.reduce((total, { satoshis }) => total + satoshis, 0);
}
