/** What a payment provider's folder offers the console, from its `provider.ts`. */

import type { Component } from "svelte";

import type { OperationId, Schemas } from "../api/types.ts";

/** Those that a player can pay through. */
export type ProviderId = Schemas["Connection"]["provider"];

export type ConnectionTo<Id extends ProviderId> = Schemas["Connection"] & { provider: Id };

type ForConnection<Id extends ProviderId> = Component<{ connection: ConnectionTo<Id> }>;

/** The parts that need no connection. Where one is left out, the wording fits any provider. */
export interface ProviderParts {
  name: string;
  /** A section of a plan's page, if the provider keeps plans of its own. */
  PlanSection?: Component<{ plan: Schemas["PlanWithPermissions"] }>;
  /** The button for an event that waits for such a plan, by the provider's id for it. */
  MapPlanButton?: Component<{ providerPlan: string }>;
  /** If a refund is a link that the payer must claim: how it works, and what to do with the link. */
  refundLink?: { explanation: string; nextStep: string };
}

export interface Provider<Id extends ProviderId> extends ProviderParts {
  connect: { action: OperationId; dialog: Component };
  ReconnectDialog: ForConnection<Id>;
  /** `Fact`s for a connection's card. */
  ConnectionFacts?: ForConnection<Id>;
  /** Buttons for the card of a connection that is in use. */
  ConnectionActions?: ForConnection<Id>;
}
