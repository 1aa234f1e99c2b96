/** The players, and how each one's subscription went. */

import assert from "node:assert/strict";

import { CITIZEN, monthlyPlan, OWNER, type Plan, type Shop } from "../../client/shop.ts";
import { addMonths, DAY } from "../../simulators/clock.ts";
import type { Subscription } from "../../simulators/paypal/subscription.ts";
import { usd } from "../../simulators/wire.ts";
import type { Schedule } from "./schedule.ts";

export const CAPTAIN = monthlyPlan("fleet_captain", usd("12.00"));

type Ending = "cancels" | "card_fails" | "refunded" | "partly_refunded" | "disputes" | "lapses";

export interface Subscriber {
  player: string;
  plan: Plan;
  /** How many days ago they first paid. */
  since: number;
  /** Pays BTCPay invoices, where the others have a PayPal subscription. */
  prepays?: boolean;
  /** What happens once they have paid `after` times. Without it they go on renewing. */
  ending?: Ending;
  after?: number;
}

export const GALAXY: Subscriber[] = [
  { player: "voidrunner", plan: OWNER, since: 109.3 },
  { player: "nebula_fox", plan: CITIZEN, since: 104.6 },
  { player: "ionstorm", plan: CITIZEN, since: 101.2, ending: "cancels", after: 2 },
  { player: "kessler9", plan: CAPTAIN, since: 96.8, prepays: true },
  { player: "dustpilot", plan: CITIZEN, since: 94.1, ending: "card_fails", after: 3 },
  { player: "redshift77", plan: CAPTAIN, since: 88.5 },
  { player: "orbitwitch", plan: CITIZEN, since: 83.9, ending: "card_fails", after: 2 },
  { player: "parsec_pete", plan: CITIZEN, since: 79.4, prepays: true, ending: "lapses", after: 1 },
  { player: "quasar_queen", plan: OWNER, since: 73.7 },
  { player: "hullbreach", plan: CITIZEN, since: 68.2 },
  { player: "lagrange5", plan: CAPTAIN, since: 63.6, ending: "card_fails", after: 2 },
  { player: "darkmatter_x", plan: OWNER, since: 59.1, prepays: true },
  { player: "tachyon", plan: CITIZEN, since: 54.8, ending: "cancels", after: 2 },
  { player: "moonmoth", plan: CITIZEN, since: 51.3 },
  { player: "scrapbaron", plan: OWNER, since: 47.5, ending: "partly_refunded", after: 2 },
  { player: "zero_g", plan: CITIZEN, since: 44.9 },
  { player: "warpwhale", plan: CAPTAIN, since: 40.2, ending: "disputes", after: 2 },
  { player: "cometchaser", plan: CITIZEN, since: 37.7, prepays: true },
  { player: "solarflare", plan: OWNER, since: 34.4 },
  { player: "driftglass", plan: CITIZEN, since: 28.6 },
  { player: "apogee", plan: CAPTAIN, since: 24.1, ending: "refunded", after: 1 },
  { player: "starling42", plan: CITIZEN, since: 21.8 },
  { player: "ringmaker", plan: OWNER, since: 19.3, prepays: true },
  { player: "pulsar_pup", plan: CITIZEN, since: 15.5 },
  { player: "eventhorizon", plan: CAPTAIN, since: 11.9 },
  { player: "gravwell", plan: CITIZEN, since: 9.2 },
  { player: "oortcloud", plan: OWNER, since: 8.4 },
  { player: "slingshot", plan: CITIZEN, since: 4.7, prepays: true },
  { player: "novabloom", plan: CAPTAIN, since: 2.3 },
  { player: "skyhook", plan: CITIZEN, since: 0.4 },
];

type Till = Pick<Shop, "paypalHook" | "subscribe">;

const later = (time: Date, days: number) => new Date(time.getTime() + days * DAY);

function paymentTimes(schedule: Schedule, { since, after }: Subscriber): Date[] {
  const length = after ?? Math.ceil(since / 28);
  return Array.from({ length }, (_, month) => addMonths(schedule.daysAgo(since), month));
}

export function prepay(
  schedule: Schedule,
  shop: Pick<Shop, "btcpayHook" | "invoice">,
  subscriber: Subscriber,
): void {
  for (const time of paymentTimes(schedule, subscriber)) {
    const { player, plan } = subscriber;
    schedule.at(time, () => shop.btcpayHook.send(shop.invoice(player, plan).settle()));
  }
}

export function subscribe(schedule: Schedule, till: Till, subscriber: Subscriber): void {
  const { player, plan, since, ending, after = 0 } = subscriber;
  const start = schedule.daysAgo(since);
  let subscription: Subscription;
  const send = (time: Date, event: () => Parameters<Till["paypalHook"]["send"]>[0]) => {
    schedule.at(time, () => till.paypalHook.send(event()));
  };
  const lastSale = () => subscription.sales.at(-1) ?? assert.fail(`${player} has not paid`);

  send(later(start, -0.0001), () => (subscription = till.subscribe(player, plan)).activate());
  for (const time of paymentTimes(schedule, subscriber)) {
    send(time, () => subscription.charge().complete());
  }

  const [lastPaid, due] = [addMonths(start, after - 1), addMonths(start, after)];
  if (ending === "cancels") send(later(lastPaid, 12), () => subscription.cancel());
  if (ending === "disputes") send(later(lastPaid, 6), () => lastSale().openDispute());
  if (ending === "partly_refunded") send(later(lastPaid, 3), () => lastSale().refund(usd("10.00")));
  if (ending === "refunded") {
    send(later(lastPaid, 1), () => lastSale().refund());
    send(later(lastPaid, 1.01), () => subscription.cancel());
  }
  if (ending === "card_fails") {
    // PayPal tries again every five days, and then suspends.
    for (const days of [0, 5]) send(later(due, days), () => subscription.failPayment());
    send(later(due, 10), () => subscription.suspend());
  }
}
