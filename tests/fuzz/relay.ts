/**
 * A loopback server between schemathesis and the worker. Made-up ids would nearly all get 404, so it
 * adds a credential and points most requests at things that exist.
 */

import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

import { type PlainRequest, plainRequest } from "../edge/access/requests.ts";
import type { Operation, Stage } from "../edge/access/stage.ts";
import type { Answer } from "../harness/api.ts";

const PASSED_ON = ["content-type", "idempotency-key"];

export class Relay {
  /** How often each operation has answered with each status. */
  readonly statuses = new Map<string, Map<number, number>>();
  readonly serverErrors: string[] = [];
  /** The operations that were at some point sent to made-up ids alone. */
  readonly withoutSample = new Set<string>();
  readonly #stage: Stage;
  readonly #patterns: [RegExp, Operation][];
  readonly #server = createServer({ maxHeaderSize: 1 << 20 }, (incoming, outgoing) => {
    this.#relay(incoming).then(
      // With no other header: a Location must not send schemathesis anywhere else.
      ({ status, headers, text }) =>
        outgoing.writeHead(status, { "content-type": headers.get("content-type") ?? "" }).end(text),
      (error: unknown) => {
        this.serverErrors.push(`${incoming.method} ${incoming.url}: ${String(error)}`);
        outgoing.writeHead(500).end();
      },
    );
  });
  #current: { operation: Operation; sample: PlainRequest } | undefined;
  #requests = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#patterns = stage.operations
      .toSorted((a, b) => a.path.split("{").length - b.path.split("{").length)
      .map((it) => [new RegExp(`^${it.method} ${it.path.replace(/\{\w+\}/g, "[^/]*")}$`), it]);
  }

  async listen(): Promise<string> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #relay(incoming: IncomingMessage): Promise<Answer> {
    const [method, generated] = [incoming.method ?? "", await buffer(incoming)];
    const [path = "", query = ""] = (incoming.url ?? "").split(/\?(.*)/s);
    const operation = this.#patterns.find(([pattern]) => pattern.test(`${method} ${path}`))?.[1];
    if (!operation) return this.#stage.office.master.send(`${path}?${query}`, { method });

    const sample = await this.#sampleFor(operation, path);
    const [realPath = "", realQuery] = sample.url.split("?");
    const turn = (this.#requests += 1) % 4;
    const url = `${turn === 0 ? path : realPath}?${query || (realQuery ?? "")}`;
    const body = turn >= 2 ? graft(sample.body, generated, this.#requests) : generated;
    const headers = Object.fromEntries(
      Object.entries(incoming.headers as Record<string, string>).filter(
        ([name]) => turn === 0 && PASSED_ON.includes(name),
      ),
    );
    const answer = await sample.api.send(url, {
      method,
      headers,
      body: method === "GET" ? undefined : body,
    });

    // A change can use up what it acted on.
    if (method !== "GET" && answer.status < 300) this.#current = undefined;

    const counts = this.statuses.get(operation.id) ?? new Map<number, number>();
    this.statuses.set(
      operation.id,
      counts.set(answer.status, (counts.get(answer.status) ?? 0) + 1),
    );
    if (answer.status >= 500) {
      this.serverErrors.push(`${method} ${url} ${String(body).slice(0, 500)}: ${answer.text}`);
    }
    return answer;
  }

  async #sampleFor(operation: Operation, generatedPath: string): Promise<PlainRequest> {
    if (this.#current?.operation !== operation) {
      const { bursar, master } = this.#stage.office;
      // The clock stands still, so rate limits would never pass.
      await bursar.db.query("DELETE FROM counters");
      // Earlier requests can have used up what a sample needs, such as room for another endpoint.
      const sample = await plainRequest(this.#stage, operation).catch(() => {
        this.withoutSample.add(operation.id);
        return { url: generatedPath, body: {}, api: master };
      });
      this.#current = { operation, sample };
    }
    return this.#current.sample;
  }
}

/** The sample with one generated field, so that the others get it past the handler's first checks. */
function graft(sample: object, generated: Buffer, turn: number): Buffer | string {
  try {
    const fields = Object.entries(JSON.parse(generated.toString()) as object);
    const [name, value] = fields[Math.floor(turn / 4) % fields.length] as [string, unknown];
    return JSON.stringify({ ...sample, [name]: value });
  } catch {
    return generated;
  }
}
