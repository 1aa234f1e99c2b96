/** What an operator can do to events. */

import { call } from "../api/client.ts";
import { context } from "../api/context.svelte.ts";
import { Problem } from "../api/problem.ts";
import type { Schemas } from "../api/types.ts";
import BulkDialog from "../kit/BulkDialog.svelte";
import type { Step } from "../kit/bulk.ts";
import { confirm } from "../kit/confirm.ts";
import { copy } from "../kit/copy.ts";
import { dialogs } from "../kit/dialogs.svelte.ts";
import { count, moneyText } from "../kit/format.ts";
import { toneOf } from "../kit/status.ts";
import { toast } from "../kit/toasts.svelte.ts";
import { session } from "../shell/session.svelte.ts";
import AcceptDialog from "./AcceptDialog.svelte";
import AssignDialog from "./AssignDialog.svelte";
import { eventName, HOLDS } from "./wording.ts";

type Event = Schemas["EventWithClues"];

const REPLAY =
  "The signature is checked again, and nothing that was applied before is applied twice.";

const OUTCOMES: Record<Schemas["AttemptOutcome"], string> = {
  applied: "The event was applied.",
  duplicate: "The event had been applied already. Nothing changed.",
  ignored: "The event was set aside.",
  held: "The event is still held.",
  rejected: "The event was rejected.",
};

const about = (event: Event) => (reason: string | undefined) => ({
  path: { webhook: event.id },
  body: { reason },
});

function report({ outcome, detail }: Schemas["Receipt"]): void {
  toast(`${OUTCOMES[outcome]} ${detail ?? ""}`, toneOf(outcome));
}

export function replay(event: Event): void {
  confirm({
    title: "Replay this event?",
    consequence: REPLAY,
    submitLabel: "Replay",
    operation: "webhook.replay",
    input: about(event),
    done: report,
  });
}

/** The dialog needs the event's amounts, which a list does not have. */
export async function accept({ id }: Event): Promise<void> {
  try {
    const event = await call("webhook.view", { path: { webhook: id } });
    dialogs.open(AcceptDialog, { event, done: report });
  } catch (error) {
    toast(Problem.of(error).message, "danger");
  }
}

export function assign(event: Schemas["EventDetailWithCluesWithPermissions"]): void {
  dialogs.open(AssignDialog, { event, done: report });
}

export function dismiss(event: Event): void {
  confirm({
    title: "Dismiss this event?",
    consequence: "Bursar stops waiting for it. Nothing is granted, and nothing is refunded.",
    submitLabel: "Dismiss",
    danger: true,
    operation: "webhook.dismiss",
    input: about(event),
    done: report,
  });
}

/** For someone who may not apply the fix. The id, unlike an address, also works in the desktop app. */
export function handOn(event: Event): Promise<void> {
  const hold = event.reason && HOLDS[event.reason];
  const brand = session.brandNames([context.brandId]);
  return copy(
    `An event is held in ${brand}: ${hold?.title}. ${event.detail} ${hold?.remedy} ` +
      `In the console, search for ${event.id}`,
  );
}

/** `events` are newest first, as the log lists them. They are replayed in the order they came. */
export function replayMany(events: Event[], done?: () => void): void {
  const steps = events.toReversed().map((event): Step => ({
    label: eventName(event),
    detail: [
      event.player ?? event.payer,
      event.amount && moneyText(event.amount),
      event.reason && HOLDS[event.reason].title,
      event.event_id,
    ]
      .filter(Boolean)
      .join(" · "),
    run: async (action, reason) =>
      (await action.run("webhook.replay", about(event)(reason)))?.outcome,
  }));
  const what = count(steps.length, "event");
  dialogs.open(BulkDialog, {
    title: `Replay ${what}?`,
    consequence: REPLAY,
    submitLabel: `Replay ${what}`,
    steps,
    done,
  });
}
