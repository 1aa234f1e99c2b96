/** Sends a request until it is answered, in a way that cannot make a change twice. */

import { BursarUnavailableError } from "./errors.ts";

export type Send = (request: Request) => Promise<Response>;

export interface RetryOptions {
  /** How often to try again. The default is 2. */
  retries?: number;
  /** How long one attempt may take. The default is 15,000. */
  timeoutMs?: number;
}

const FIRST_PAUSE_MS = 200;
/** Rather than wait longer, it leaves the caller to decide. */
const LONGEST_PAUSE_MS = 10_000;

export function retrying(send: Send, { retries = 2, timeoutMs = 15_000 }: RetryOptions): Send {
  return async (original) => {
    const headers = new Headers(original.headers);
    const { method, url } = original;
    const idempotencyKey =
      method === "GET" ? undefined : (headers.get("idempotency-key") ?? crypto.randomUUID());
    if (idempotencyKey) headers.set("idempotency-key", idempotencyKey);
    const body = original.body && (await original.arrayBuffer());

    for (let attempt = 0; ; attempt += 1) {
      let pause = FIRST_PAUSE_MS * 2 ** attempt * (0.5 + Math.random());
      let cause: unknown;
      try {
        // A redirect would take the key elsewhere.
        const init = { method, headers, body, redirect: "manual" } as const;
        const response = await within(timeoutMs, original.signal, (signal) =>
          whole(send(new Request(url, { ...init, signal }))),
        );
        if (response.status < 500 && response.status !== 429) return response;
        cause = new Error(
          `It answered ${response.status}: ${(await response.text()).slice(0, 300)}`,
        );
        pause = Math.max(pause, Number(response.headers.get("retry-after")) * 1000 || 0);
      } catch (error) {
        original.signal.throwIfAborted();
        cause = error;
      }
      if (attempt >= retries || pause > LONGEST_PAUSE_MS) {
        throw new BursarUnavailableError(`Bursar is not available. ${String(cause)}`, {
          cause,
          idempotencyKey,
        });
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  };
}

/** With its body read, so that a connection that breaks half-way is also tried again. */
async function whole(answer: Promise<Response>): Promise<Response> {
  const response = await answer;
  const body = await response.arrayBuffer();
  return new Response(body.byteLength > 0 ? body : null, response);
}

/** It does not rely on `work` to heed the signal, which a service binding need not. */
async function within<T>(
  milliseconds: number,
  outer: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Error(`No answer came within ${milliseconds} ms.`));
      controller.abort();
    }, milliseconds);
  });
  try {
    return await Promise.race([work(AbortSignal.any([outer, controller.signal])), late]);
  } finally {
    clearTimeout(timer);
  }
}
