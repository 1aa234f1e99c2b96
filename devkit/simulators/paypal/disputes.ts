/** PayPal's disputes API. It keeps each case as its last event described it. */

import { DAY, timestamp } from "../clock.ts";
import { type Account, failure, link, type PayPalEvent } from "./events.ts";
import type { Capture, Sale } from "./payment.ts";

const PATH = "/v1/customer/disputes";
const ROUTE = new RegExp(`^(GET|POST) ${PATH}/([^/]+)(?:/(provide-evidence|accept-claim))?$`);
const MAX_NOTES = 2000;

/** These ask for more than notes. */
const NEEDS_INFO: Record<string, string> = {
  PROOF_OF_FULFILLMENT: "MISSING_TRACKING_INFO",
  PROOF_OF_REFUND: "MISSING_REFUND_ID",
};

interface Evidence {
  evidence_type: string;
  notes?: string;
  source: string;
}

interface Case {
  resource: Record<string, unknown>;
  evidences: Evidence[];
}

export interface Claim {
  reason?: string;
  stage?: string;
  /** How long the seller has to answer. */
  days?: number;
}

export class Disputes {
  readonly cases = new Map<string, Case>();
  /** Whether the app has Disputes among its features, which is off for a new one. */
  isEnabled = true;
  readonly #account: Account;
  readonly #payments: () => (Sale | Capture)[];

  constructor(account: Account, payments: () => (Sale | Capture)[]) {
    this.#account = account;
    this.#payments = payments;
  }

  /** The fields of a case in which it is the seller's turn, to open or update a dispute with. */
  awaitingSeller({ reason, stage = "CHARGEBACK", days = 10 }: Claim = {}) {
    const due = new Date(this.#account.clock.now().getTime() + days * DAY);
    return {
      status: "WAITING_FOR_SELLER_RESPONSE",
      dispute_life_cycle_stage: stage,
      seller_response_due_date: timestamp(due),
      ...(reason && { reason }),
    };
  }

  /** Completes a dispute's event with what stays the same in its case. */
  note({ event_type, resource }: PayPalEvent): void {
    if (!event_type.startsWith("CUSTOMER.DISPUTE.")) return;
    const id = String(resource.dispute_id);
    const known = this.cases.get(id);
    resource.dispute_life_cycle_stage ??= known?.resource.dispute_life_cycle_stage ?? "INQUIRY";
    if (known) {
      resource.reason = known.resource.reason;
      resource.create_time = known.resource.create_time;
    }
    this.cases.set(id, { resource: structuredClone(resource), evidences: known?.evidences ?? [] });
  }

  /** `undefined` for a request that is not about a dispute. */
  async answer(request: Request): Promise<Response | undefined> {
    const [, method, id = "", action] =
      ROUTE.exec(`${request.method} ${new URL(request.url).pathname}`) ?? [];
    if (method !== (action ? "POST" : "GET")) return undefined;
    if (!this.isEnabled) return failure(403, "NOT_AUTHORIZED", "PERMISSION_DENIED");
    const found = this.cases.get(id);
    if (!found) return failure(404, "RESOURCE_NOT_FOUND", "INVALID_RESOURCE_ID");
    const self = link(this.#account, "self", `${PATH}/${id}`);
    if (!action) {
      const actions = actionsOf(found).map((it) =>
        link(this.#account, it.replace("-", "_"), `${PATH}/${id}/${it}`, "POST"),
      );
      const evidences = found.evidences.length > 0 ? found.evidences : undefined;
      return Response.json({ ...found.resource, evidences, links: [self, ...actions] });
    }
    if (!actionsOf(found).includes(action)) {
      return failure(422, "UNPROCESSABLE_ENTITY", "ACTION_NOT_ALLOWED_IN_CURRENT_DISPUTE_STATE");
    }
    if (action === "accept-claim") this.#concede(found);
    else {
      const refusal = this.#take(found, await inputOf(request));
      if (refusal) return failure(400, "INVALID_REQUEST", refusal);
    }
    return Response.json({ links: [self] });
  }

  #take(found: Case, input?: { evidences?: Evidence[] }): string | undefined {
    const evidences = input?.evidences ?? [];
    if (evidences.length === 0) return "MISSING_EVIDENCE_TYPE";
    for (const { evidence_type, notes = "" } of evidences) {
      if (Array.from(notes).length > MAX_NOTES) return "INVALID_STRING_LENGTH";
      if (evidence_type in NEEDS_INFO) return NEEDS_INFO[evidence_type];
    }
    found.evidences.push(...evidences.map((it) => ({ ...it, source: "SUBMITTED_BY_SELLER" })));
    this.#paymentOf(found).updateDispute();
    return undefined;
  }

  /** What a chargeback has taken already is not refunded as well. */
  #concede(found: Case): void {
    const payment = this.#paymentOf(found);
    if (payment.status !== "REFUNDED") payment.refund(payment.refundable);
    payment.resolveDispute("BUYER");
  }

  #paymentOf({ resource }: Case): Sale | Capture {
    const [disputed] = resource.disputed_transactions as { seller_transaction_id: string }[];
    const payment = this.#payments().find(({ id }) => id === disputed?.seller_transaction_id);
    if (!payment) throw new Error("The disputed payment is of no subscription or order.");
    return payment;
  }
}

function actionsOf({ resource }: Case): string[] {
  if (resource.status === "RESOLVED") return [];
  const isAsked = resource.status === "WAITING_FOR_SELLER_RESPONSE";
  return isAsked ? ["provide-evidence", "accept-claim"] : ["accept-claim"];
}

/** Evidence is JSON only in a form's part called `input`, which must say that it is. */
async function inputOf(request: Request): Promise<{ evidences?: Evidence[] } | undefined> {
  const type = request.headers.get("content-type") ?? "";
  const boundary = /^multipart\/form-data; boundary=(.+)$/.exec(type)?.[1];
  const parts = `\r\n${await request.text()}`.split(`\r\n--${boundary}`);
  if (!boundary || !parts.at(-1)?.startsWith("--")) return undefined;
  for (const part of parts) {
    const [headers = "", body = ""] = part.split("\r\n\r\n");
    if (headers.includes('name="input"') && /^content-type: application\/json/im.test(headers))
      return JSON.parse(body) as { evidences?: Evidence[] };
  }
  return undefined;
}
