/** What a payer can do on a provider's page. */

import type { Invoice } from "../simulators/btcpay/invoice.ts";
import { DAY, HOUR, SECOND } from "../simulators/clock.ts";
import type { Approval, Order } from "../simulators/paypal/commerce.ts";
import { ECHECK } from "../simulators/paypal/payment.ts";
import { toMoney } from "../simulators/paypal/plan.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import type { Money } from "../simulators/wire.ts";
import { deliverDue, postFromBtcPay } from "./courier.ts";
import { Refusal } from "./refusal.ts";
import { moveClock } from "./time.ts";
import type { StoreName, World } from "./world.ts";

export const OUTCOMES = ["pay", "decline", "leave", "echeck", "part", "late", "slow"] as const;
export type Outcome = (typeof OUTCOMES)[number];

const ECHECK_TIME = 3 * DAY;
const CONFIRMATION_TIME = HOUR;

interface Choice {
  label: string;
  /** Gives the address that the payer is sent to, if there is one. */
  take: () => string | undefined | Promise<string | undefined>;
}

export interface Till {
  provider: "PayPal" | "BTCPay";
  reference: string;
  /** What is being agreed to, such as `5.00 USD every month`. */
  terms: string;
  /** None, once it has been paid or has ended. */
  choices: Partial<Record<Outcome, Choice>>;
}

export const inWords = ({ amount, currency }: Money): string => `${amount} ${currency}`;

export function findTill(world: World, reference: string): Till {
  const { subscriptions, commerce } = world.paypal.api;
  const approval = commerce.approvals.get(reference) ?? {};
  const [subscription, order] = [subscriptions.get(reference), commerce.orders.get(reference)];
  const billed = world.invoices().find(({ invoice }) => invoice.id === reference);
  if (subscription)
    return { provider: "PayPal", reference, ...forSubscription(world, subscription, approval) };
  if (order) return { provider: "PayPal", reference, ...forOrder(world, order, approval) };
  if (billed)
    return { provider: "BTCPay", reference, ...forInvoice(world, billed.from, billed.invoice) };
  throw new Refusal(404, `Neither simulator has a checkout ${reference}.`);
}

export async function choose(
  till: Till,
  outcome: Outcome,
): Promise<{ title: string; return_url?: string }> {
  const [choice, open] = [till.choices[outcome], Object.keys(till.choices)];
  if (open.length === 0)
    throw new Refusal(409, `The checkout ${till.reference} has been paid, or has ended.`);
  if (!choice)
    throw new Refusal(400, `The outcome of this checkout must be one of: ${open.join(", ")}.`);
  return {
    title: `${choice.label}: ${till.terms} at ${till.provider}`,
    return_url: await choice.take(),
  };
}

type Offer = Pick<Till, "terms" | "choices">;

/** PayPal adds its own ids to the address. */
function withQuery(address: string | undefined, query: Record<string, string>): string | undefined {
  const url = URL.parse(address ?? "");
  for (const [name, value] of Object.entries(query)) url?.searchParams.append(name, value);
  return url?.href;
}

function forSubscription(world: World, subscription: Subscription, approval: Approval): Offer {
  const { commerce } = world.paypal.api;
  const { id, status } = subscription;
  const plan = commerce.plans.get(approval.newPlanId ?? "") ?? subscription.plan;
  const cycles = plan.billing_cycles
    .slice(approval.newPlanId ? -1 : 0)
    .map(({ frequency, pricing_scheme, total_cycles }) => {
      const unit = frequency.interval_unit.toLowerCase();
      const length = frequency.interval_count === 1 ? unit : `${frequency.interval_count} ${unit}s`;
      const price = pricing_scheme ? inWords(toMoney(pricing_scheme.fixed_price)) : "nothing";
      return `${price} every ${length}${total_cycles ? ` (×${total_cycles})` : ""}`;
    });
  const fee = plan.payment_preferences?.setup_fee;
  if (fee && Number(fee.value) > 0 && !approval.newPlanId)
    cycles.unshift(`${inWords(toMoney(fee))} now`);
  const start =
    subscription.startTime.getTime() > world.now
      ? `, from ${subscription.startTime.toISOString().slice(0, 10)}`
      : "";
  const terms = cycles.join(", then ") + start;
  const back = (address = approval.returnUrl) => withQuery(address, { subscription_id: id });
  const leave = { label: "Leave", take: () => back(approval.cancelUrl) };

  const [planId, price] = [approval.newPlanId, commerce.priceOf(approval.newPlanId ?? "")];
  if (planId && price && status === "ACTIVE") {
    const take = () => {
      approval.newPlanId = undefined;
      subscription.revise({ planId, price, plan });
      return back();
    };
    return { terms, choices: { pay: { label: "Agree to the new plan", take }, leave } };
  }
  const subscribe = (byECheck: boolean) => () => {
    subscription.activate();
    subscription.bill({ byECheck });
    if (byECheck)
      for (const sale of subscription.sales)
        world.memory.settling.set(sale.id, world.now + ECHECK_TIME);
    return back();
  };
  const decline = () => {
    world.journal.note(
      "provider",
      "PayPal declined the card on its own page, and tells Bursar nothing",
    );
    return leave.take();
  };
  const choices = {
    pay: { label: "Pay", take: subscribe(false) },
    echeck: { label: "Pay by eCheck", take: subscribe(true) },
    decline: { label: "Decline", take: decline },
    leave,
  };
  return { terms, choices: status === "APPROVAL_PENDING" ? choices : {} };
}

function forOrder(world: World, order: Order, approval: Approval): Offer {
  const back = (address = approval.returnUrl) => withQuery(address, { token: order.id });
  const approve = (how: { refusal?: string; pendingReason?: string }) => () => {
    order.pendingReason = how.pendingReason;
    order.approve(how);
    // There is no payment until Bursar captures the order.
    if (how.pendingReason) world.memory.settling.set(order.id, world.now + ECHECK_TIME);
    return back();
  };
  const choices = {
    pay: { label: "Pay", take: approve({}) },
    echeck: { label: "Pay by eCheck", take: approve({ pendingReason: ECHECK }) },
    decline: { label: "Decline", take: approve({ refusal: "INSTRUMENT_DECLINED" }) },
    leave: { label: "Leave", take: () => back(approval.cancelUrl) },
  };
  return {
    terms: inWords(toMoney(order.unit.amount)),
    choices: order.status === "COMPLETED" ? {} : choices,
  };
}

function forInvoice(world: World, store: StoreName, invoice: Invoice): Offer {
  const { price, redirectUrl } = invoice.options;
  const { payments } = invoice;
  const share = (part: number) =>
    String((Number(price.amount) - Number(payments.paidAmount)) * part);
  const then = (label: string, act: () => unknown): Choice => ({
    label,
    take: async () => {
      await act();
      return redirectUrl;
    },
  });
  const send = postFromBtcPay.bind(null, world, store);
  const late = then("Pay late", async () => {
    const left = invoice.toResource().expirationTime * SECOND - world.now;
    await moveClock(world, Math.max(0, left + SECOND));
    send(invoice.pay(share(1)), invoice.paidAfterExpiration(), invoice.paymentSettled());
  });
  const choices = {
    pay: then("Pay in full", async () => {
      send(invoice.pay(share(1)), invoice.processing());
      await deliverDue(world);
      send(invoice.paymentSettled(), invoice.settle());
    }),
    part: then("Pay in part", () => {
      send(invoice.pay(share(0.5)), invoice.paymentSettled());
    }),
    late,
    slow: then("Pay slowly", () => {
      send(invoice.pay(share(1)), invoice.processing());
      world.memory.settling.set(invoice.id, world.now + CONFIRMATION_TIME);
    }),
    leave: then("Leave", () => undefined),
  };
  const isOwed = payments.satoshis < payments.satoshisFor(price.amount);
  const afterwards = invoice.status === "Expired" && isOwed ? { late } : {};
  return { terms: inWords(price), choices: invoice.status === "New" ? choices : afterwards };
}
