/** Every call that the worker makes and no simulator's own address answers. */

import { Webhook } from "standardwebhooks";

import { isLoopback } from "../loopback.ts";
import { SECOND } from "../simulators/clock.ts";
import { MAILBOX_URL, UNREACHED_HEADER } from "../worker/protocol.ts";
import type { Mail } from "./journal.ts";
import { STORES, type World } from "./world.ts";

/** These are for one hop, or for a body that `fetch` has since decoded. */
const NOT_PASSED_ON = [
  "host",
  "connection",
  "content-length",
  "content-encoding",
  "transfer-encoding",
];

export async function answerOutbound(
  world: World,
  request: Request,
  warn: (text: string) => void,
): Promise<Response> {
  const url = new URL(request.url);
  const unreached = (kind: "refused" | "message", text: string) => {
    world.journal.note(kind, text);
    warn(text);
    return new Response(text, { status: 502, headers: { [UNREACHED_HEADER]: "1" } });
  };
  if (request.url === MAILBOX_URL) {
    world.journal.receive((await request.json()) as Mail);
    return new Response();
  }
  if (!isLoopback(url)) {
    return unreached(
      "refused",
      `The dev kit refused a call to ${url.origin}. It lets Bursar reach only loopback and the simulators.`,
    );
  }
  const store = STORES.find((name) => url.pathname.startsWith(`/dev/btcpay/${name}/`));
  if (store) return world.stores[store].api.answer(request);

  const body = await request.text();
  const headers = withoutHopHeaders(request.headers);
  const what = headers.has("webhook-signature") ? signAgain(world, headers, body) : "A call";
  try {
    const response = await fetch(url, {
      method: request.method,
      headers,
      body: body || null,
      redirect: "manual",
      signal: AbortSignal.timeout(30 * SECOND),
    });
    world.journal.note(
      "message",
      `${what} to ${url.origin}${url.pathname}: it answered ${response.status}`,
    );
    return new Response(response.body, {
      status: response.status,
      headers: withoutHopHeaders(response.headers),
    });
  } catch {
    return unreached("message", `${what} to ${url.origin}${url.pathname}: nothing answers there`);
  }
}

function withoutHopHeaders(original: Headers): Headers {
  const headers = new Headers(original);
  for (const name of NOT_PASSED_ON) headers.delete(name);
  return headers;
}

/**
 * An app's library refuses a message whose time is not its own, so each signature that is right is
 * made again for the real time. It gives a name for the message.
 */
function signAgain({ memory }: World, headers: Headers, body: string): string {
  const id = headers.get("webhook-id") ?? "";
  const [then, now] = [new Date(Number(headers.get("webhook-timestamp")) * SECOND), new Date()];
  const signatures = headers.get("webhook-signature")?.split(" ") ?? [];
  const signers = [...memory.signingSecrets]
    .map((secret) => new Webhook(secret))
    .filter((signer) => signatures.includes(signer.sign(id, then, body)));
  if (signers.length > 0) {
    headers.set("webhook-timestamp", String(Math.floor(now.getTime() / SECOND)));
    headers.set("webhook-signature", signers.map((it) => it.sign(id, now, body)).join(" "));
  }
  const { type, subject } = JSON.parse(body) as { type: string; subject: string };
  return `${type} of ${subject}`;
}

/** Bursar shows a secret only once, in its answer to making an endpoint or rotating one. */
export function learnSecrets({ memory }: World, answer: string): void {
  for (const [secret] of answer.matchAll(/whsec_[\w+/]{20,}=*/g)) memory.signingSecrets.add(secret);
}
