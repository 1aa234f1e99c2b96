/**
 * Sends requests to a socket of workerd's that takes whole URLs, as a proxy does. Miniflare's own
 * `dispatchFetch` costs more than the worker's answer to most requests.
 */

import { Agent, type IncomingMessage, request as open } from "node:http";
import { pipeline } from "node:stream";

import type { Outgoing } from "./api.ts";

/** What `fetch` and Cloudflare would add. */
const USUAL_HEADERS = { accept: "*/*", "user-agent": "node", "cf-connecting-ip": "127.0.0.1" };

/** An idle connection is dropped well before workerd would drop it, which could race a request. */
const IDLE_MILLIS = 1000;

export class Client {
  readonly #agent = new Agent({ keepAlive: true, timeout: IDLE_MILLIS });
  #lastAnsweredAt = 0;

  send(socket: URL, address: string, { method, headers, body }: Outgoing): Promise<Response> {
    const { origin, host, pathname, search } = new URL(address);
    const isWhole = typeof body === "string" || body instanceof Uint8Array;
    const length = isWhole ? { "content-length": Buffer.byteLength(body) } : {};
    this.#dropIdleConnections();
    return new Promise((resolve, reject) => {
      const request = open({
        agent: this.#agent,
        host: socket.hostname,
        port: socket.port,
        method,
        path: origin + pathname + search,
        headers: { ...USUAL_HEADERS, host, ...headers, ...length },
      });
      request.on("error", reject).on("response", (incoming) => {
        const chunks: Buffer[] = [];
        incoming.on("error", reject).on("data", (chunk: Buffer) => chunks.push(chunk));
        incoming.on("end", () => {
          this.#lastAnsweredAt = performance.now();
          resolve(asResponse(incoming, Buffer.concat(chunks)));
        });
      });
      if (isWhole || body === undefined) request.end(body);
      else pipeline(body, request, () => undefined);
    });
  }

  /** The agent's own timers do not fire while a test waits for a command. */
  #dropIdleConnections(): void {
    if (performance.now() - this.#lastAnsweredAt < IDLE_MILLIS) return;
    for (const socket of Object.values(this.#agent.freeSockets).flat()) socket?.destroy();
  }

  close(): void {
    this.#agent.destroy();
  }
}

function asResponse({ statusCode, headersDistinct }: IncomingMessage, body: Buffer): Response {
  const headers = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  return new Response(body.length > 0 ? body : null, { status: statusCode, headers });
}
