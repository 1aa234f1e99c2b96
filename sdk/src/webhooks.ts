import { Webhook, WebhookVerificationError } from "standardwebhooks";

import type { Message } from "./types.ts";

export { WebhookVerificationError };

type AnyHeaders = Headers | Record<string, string | string[] | undefined>;

/**
 * Throws a `WebhookVerificationError` unless Bursar sent this within the last five minutes. `body`
 * must be the text as it came, before any parsing.
 */
export function verifyWebhook(secret: string, body: string, headers: AnyHeaders): Message {
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers);
  const texts = entries.map(([name, value = ""]) => [name, [value].flat().join(" ")] as const);
  return new Webhook(secret).verify(body, Object.fromEntries(texts)) as Message;
}
