/** Moves the clock, stopping wherever a provider would do something by itself. */

import { DAY, MINUTE, SECOND } from "../simulators/clock.ts";
import type { Subscription } from "../simulators/paypal/subscription.ts";
import { deliverDue, postFromBtcPay } from "./courier.ts";
import { finishSettling } from "./payments.ts";
import type { World } from "./world.ts";

/** Bursar's jobs run daily on the way, and less often on a long one. */
const MOST_RUNS_OF_JOBS = 60;

interface Due {
  at: number;
  happen: () => void;
}

export async function moveClock(world: World, span: number): Promise<void> {
  const { clock } = world.install;
  const lastShift = clock.shift + span;
  const stride = Math.max(DAY, span / MOST_RUNS_OF_JOBS);
  do {
    const nextRun = Math.min(lastShift, clock.shift + stride);
    for (let wait = untilNextDue(world); clock.shift + wait < nextRun; wait = untilNextDue(world)) {
      clock.shift += Math.max(0, wait);
      await playProviders(world);
    }
    clock.shift = nextRun;
    await catchUp(world);
  } while (clock.shift < lastShift);
}

function untilNextDue(world: World): number {
  const times = [
    ...agenda(world).map(({ at }) => at),
    ...world.memory.parcels.map(({ dueAt }) => dueAt),
  ];
  return times.reduce((first, at) => Math.min(first, at), Infinity) - world.now;
}

async function playProviders(world: World): Promise<void> {
  for (const { at, happen } of agenda(world)) if (at <= world.now) happen();
  await deliverDue(world);
}

/** Does all that is due at the present time: at the providers, and then in Bursar. */
export async function catchUp(world: World): Promise<void> {
  await playProviders(world);
  await world.install.runJobs();
  await deliverDue(world);
}

function agenda(world: World): Due[] {
  const { paypal, memory } = world;
  const renewals = [...paypal.api.subscriptions.values()]
    .filter(({ id, status }) => status === "ACTIVE" && !memory.dormant.has(id))
    .map((it) => ({
      at: it.nextAttempt.getTime(),
      happen: () => {
        renew(world, it);
      },
    }));
  const expiries = world
    .invoices()
    .filter(({ invoice }) => invoice.status === "New")
    .map(({ from, invoice }) => ({
      at: invoice.toResource().expirationTime * SECOND,
      happen: () => {
        postFromBtcPay(world, from, invoice.expire());
        if (invoice.payments.satoshis > 0)
          postFromBtcPay(world, from, invoice.expiredPaidPartial());
      },
    }));
  const settlements = [...memory.settling].map(([id, at]) => ({
    at,
    happen: () => {
      finishSettling(world, id);
    },
  }));
  return [...renewals, ...expiries, ...settlements];
}

function renew({ memory: { failing }, journal }: World, subscription: Subscription): void {
  const { id, player = id } = subscription;
  const declines = failing.get(id) ?? 0;
  // A free cycle has no charge to fail.
  if (subscription.bill({ isDeclined: declines > 0 }).length === 0) return;
  journal.note("provider", `PayPal ${declines > 0 ? "failed to charge" : "charged"} ${player}`);
  if (declines > 1 && subscription.isRetrying) failing.set(id, declines - 1);
  else failing.delete(id);
}

export function spanInWords(span: number): string {
  const [size, unit] = span >= DAY ? [DAY, "day"] : [MINUTE, "minute"];
  const count = Number((span / size).toFixed(2));
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
