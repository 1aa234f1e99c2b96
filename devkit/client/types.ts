/** The parts of the worker's answers that tests read. `GET /openapi.json` has them in full. */

import type { Money } from "../simulators/wire.ts";

export interface Page<T> {
  items: T[];
  next_cursor: string | null;
}

export interface ErrorBody {
  error: { code: string; message: string; request_id: string; fields?: Record<string, string> };
}

export interface Entitlement {
  player: string;
  version: number;
  active: boolean;
  tier: string;
  paid_through: string | null;
  access_until: string | null;
  features: string[];
  limits: Record<string, number>;
  subscriptions: Subscription[];
}

export interface Subscription {
  id: string;
  reference: string;
  plan: string;
  next_plan: string | null;
  status: string;
  paid_through: string | null;
  access_until: string | null;
  payment_failed_at: string | null;
  trial_ends_at: string | null;
  first_payment_at?: string;
}

export interface Payment {
  id: string;
  plan: string | null;
  reference: string;
  player: string | null;
  status: string;
  amount: Money;
  refunded: Money;
  dispute: string | null;
  paid_at: string;
  pending_reason?: string;
  bought: string | null;
  period: { starts_at: string; ends_at: string; passed_to?: string } | null;
}

/** The answer to a delivery or a replay. */
export interface Receipt {
  id: string;
  outcome: string;
  reason: string | null;
}

export interface LoggedEvent {
  id: string;
  event_id: string;
  event_type: string | null;
  status: string;
  reason: string | null;
  detail: string | null;
  attempt_count: number;
  retry_at: string | null;
}

export type Changes = Record<string, { before: unknown; after: unknown }>;

export interface EventDetail extends LoggedEvent {
  attempts: { at: string; trigger: string; outcome: string }[];
  effects: { subject: string; reference: string; changes: Changes }[];
}

export interface AuditEntry {
  seq: number;
  time: string;
  actor: unknown;
  action: string;
  target: { type: string; id: string } | null;
  brand_id: number | null;
  changes: Changes;
  reason: string | null;
  result: string;
  request_id: string;
  route: string | null;
  method: string | null;
}
