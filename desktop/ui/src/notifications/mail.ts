/** E-mail in an operator's words. */

import type { Schemas } from "../api/types.ts";

export const MAIL_KINDS: Record<Schemas["MailKind"], string> = {
  alert: "Alerts",
  weekly_summary: "Weekly summary",
  receipt: "Receipts",
  failed_payment: "Failed payments",
  trial_ending: "Trial ending",
  time_ending: "Prepaid time ending",
  cancellation: "Cancellations",
};

/** One that is still being tried after a failure is failing. */
export const statusOf = ({ status, failures }: Schemas["QueuedMail"]): string =>
  status === "pending" && failures > 0 ? "failing" : status;
