/** Carries the providers' events to Bursar, signed, and as badly as it has been told to. */

import type { Receipt } from "../client/types.ts";
import type { BtcPayEvent } from "../simulators/btcpay/invoice.ts";
import { MINUTE } from "../simulators/clock.ts";
import type { PayPalEvent } from "../simulators/paypal/events.ts";
import type { Parcel, StoreName, WebhookMode, World } from "./world.ts";

const RETRY_AFTER = 10 * MINUTE;
const MOST_FAILURES = 5;
export const USUAL_DELAY_MINUTES = 60;

export function postFromPayPal(world: World, event: PayPalEvent): void {
  post(world, { from: "paypal", event: structuredClone(event), dueAt: world.now, failures: 0 });
}

export function postFromBtcPay(world: World, from: StoreName, ...events: BtcPayEvent[]): void {
  for (const event of events) post(world, { from, event, dueAt: world.now, failures: 0 });
}

function post({ memory, journal }: World, parcel: Parcel): void {
  const { mode, minutes = USUAL_DELAY_MINUTES } = memory.webhooks;
  if (mode === "drop") {
    journal.note("event", `${nameOf(parcel)} was dropped`);
    return;
  }
  if (mode === "delay") {
    parcel.dueAt += minutes * MINUTE;
    journal.note("event", `${nameOf(parcel)} is delayed by ${minutes} minutes`);
  }
  memory.parcels.push(parcel);
}

/** Going back to `deliver` also sends what was being delayed. */
export function setWebhookMode(world: World, mode: WebhookMode): string {
  world.memory.webhooks = mode;
  if (mode.mode === "deliver") for (const parcel of world.memory.parcels) parcel.dueAt = world.now;
  return `Providers now ${mode.mode} their webhooks`;
}

/** Goes on until Bursar's answers have caused no more, as its capture of an order does. */
export async function deliverDue(world: World): Promise<void> {
  const { parcels } = world.memory;
  for (;;) {
    await world.install.settle();
    const place = parcels.findIndex(({ dueAt }) => dueAt <= world.now);
    const [parcel] = place < 0 ? [] : parcels.splice(place, 1);
    if (!parcel) return;
    await deliver(world, parcel);
  }
}

async function deliver(world: World, parcel: Parcel): Promise<void> {
  const { paypal, stores, journal, memory, install } = world;
  const { url } = (parcel.from === "paypal" ? paypal : stores[parcel.from]).api.webhook;
  if (url === undefined) {
    journal.note("event", `${nameOf(parcel)} went nowhere: Bursar has registered no webhook there`);
    return;
  }
  const first =
    parcel.from === "paypal" ? paypal.sign(parcel.event) : stores[parcel.from].sign(parcel.event);
  const again = () =>
    parcel.from === "paypal" ? paypal.sign(parcel.event) : stores[parcel.from].redeliver(first);
  for (const delivery of memory.webhooks.mode === "repeat" ? [first, again()] : [first]) {
    // Noted first, so that it comes before the messages that it causes.
    const note = journal.note("event", nameOf(parcel));
    // By its path alone, so that it goes to this Bursar whatever address was registered.
    const { status, body } = await install.anonymous.deliver<Partial<Receipt> | undefined>(
      new URL(url).pathname,
      delivery,
    );
    note.text += `: Bursar answered ${status} ${body?.outcome ?? ""}`.trimEnd();
    if (status < 500) continue;
    const failures = parcel.failures + 1;
    if (failures < MOST_FAILURES)
      memory.parcels.push({ ...parcel, failures, dueAt: world.now + RETRY_AFTER });
    return;
  }
}

function nameOf(parcel: Parcel): string {
  return parcel.from === "paypal"
    ? `PayPal's ${parcel.event.event_type}`
    : `BTCPay's ${parcel.event.type}`;
}
