/** The app's endpoints in an operator's words. */

import type { Schemas } from "../api/types.ts";
import { dialogs } from "../kit/dialogs.svelte.ts";
import SecretDialog from "../kit/SecretDialog.svelte";

export const MESSAGE_TYPES: Record<Schemas["MessageType"], string> = {
  "entitlement.changed": "A player gains, loses or changes access",
  "gift.changed": "A gift code is redeemed or taken back",
  "payment.changed": "A payment is made, refunded or disputed",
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

export function statusOf({ enabled, failing_since }: Schemas["Endpoint"]): string {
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
