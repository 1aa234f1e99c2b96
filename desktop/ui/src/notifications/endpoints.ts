/** The endpoints of the app and of chats, in an operator's words. */

import type { Schemas } from "../api/types.ts";
import { dialogs } from "../kit/dialogs.svelte.ts";
import SecretDialog from "../kit/SecretDialog.svelte";

type Format = Schemas["EndpointFormat"];

export const FORMATS: Record<Format, string> = {
  standard: "Your app",
  discord: "Discord",
  slack: "Slack",
};

/** A test is sent when it is asked for, whatever was chosen. */
export const MESSAGE_TYPES: Record<Exclude<Schemas["MessageType"], "endpoint.test">, string> = {
  "entitlement.changed": "A player gains, loses or changes access",
  "gift.changed": "A gift code is redeemed or taken back",
  "payment.changed": "A payment is made, refunded or disputed",
  "payment.failed": "A renewal is declined, or a payment bounces",
  "dispute.changed": "A dispute is opened, won or lost",
  "subscription.cancelled": "A subscription is cancelled",
  "subscription.ending": "A prepaid subscription will soon run out",
  "player.changed": "A player is suspended, adjusted, merged or deleted",
  "player.password_reset": "Command: reset a password",
  "wallet.posted": "Money moves in a wallet",
  "region.changed": "A region is made, or changes",
  "region.membership_changed": "A member joins or leaves",
  "claim.changed": "A takeover wins, loses or ends",
  "regeneration.requested": "Command: regenerate",
  "regeneration.finished": "A regeneration is done or has failed",
  "cluster.reviewed": "Linked accounts get a verdict",
  "deposit.changed": "A deposit arrives, or is decided",
  "withdrawal.changed": "A withdrawal is requested, or passes a step",
  "agent.changed": "An agent is made, edited or locked",
  "agent.password_reset": "Command: reset an agent's password",
  "providers.changed": "The brand's allowed providers change",
  "settings.changed": "The brand's settings change",
  "global_settings.changed": "The install's settings change",
  "operator.acted": "An operator does anything (only if ticked)",
  "alert.raised": "Something needs a person",
  "alert.resolved": "It no longer does",
  "audit.checkpoint": "The audit log has a new checkpoint",
};

/** All that a chat can be told of. */
export const CHAT_TYPES: Partial<Record<Schemas["MessageType"], string>> = {
  "alert.raised": "Alerts",
  "alert.resolved": "Alerts that have ended",
  "payment.changed": "Sales and refunds",
  "payment.failed": "Failed payments",
  "subscription.cancelled": "Cancellations",
  "dispute.changed": "Disputes",
};

/** The chat that an address is plainly of, so that its secret is never stored as an app's address. */
export function chatAt(url: string): Format | undefined {
  if (/^https:\/\/(\w+\.)?discord(app)?\.com\//.test(url.trim())) return "discord";
  return url.trim().startsWith("https://hooks.slack.com/") ? "slack" : undefined;
}

export function statusOf({ enabled, is_gone, failing_since }: Schemas["Endpoint"]): string {
  if (is_gone) return "failing";
  if (!enabled) return "disabled";
  return failing_since ? "failing" : "active";
}

export function showSecret({ secret }: Schemas["EndpointWithSecret"]): void {
  dialogs.open(SecretDialog, {
    title: "The endpoint's signing secret",
    label: "Secret",
    value: secret,
  });
}
