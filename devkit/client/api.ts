/** A client for the worker's HTTP interface, the same under the harness and under `wrangler dev`. */

import assert from "node:assert/strict";

import type { Delivery } from "../simulators/wire.ts";
import type { ErrorBody, Page } from "./types.ts";

export interface Outgoing {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer | AsyncIterable<Uint8Array>;
}

export type Transport = (path: string, request?: Outgoing) => Promise<Response>;

export interface Answer<T = unknown> {
  status: number;
  headers: Headers;
  text: string;
  /** The parsed JSON, trusted to be a `T`: it is the assertions that check it. */
  body: T;
}

export class Api {
  readonly #transport: Transport;
  readonly #headers: Record<string, string>;

  constructor(transport: Transport, headers: Record<string, string> = {}) {
    this.#transport = transport;
    this.#headers = headers;
  }

  /** A client that also sends `headers` with each request. */
  with(headers: Record<string, string>): Api {
    return new Api(this.#transport, { ...this.#headers, ...headers });
  }

  as(token: string): Api {
    return this.with({ authorization: `Bearer ${token}` });
  }

  async send<T = unknown>(path: string, request: Outgoing): Promise<Answer<T>> {
    const response = await this.#transport(path, {
      ...request,
      headers: { ...this.#headers, ...request.headers },
    });
    const text = await response.text();
    const isJson = text !== "" && /\/json\b/.test(response.headers.get("content-type") ?? "");
    const body = (isJson ? JSON.parse(text) : undefined) as T;
    return { status: response.status, headers: response.headers, text, body };
  }

  get<T = unknown>(path: string): Promise<Answer<T>> {
    return this.send(path, { method: "GET" });
  }

  post<T = unknown>(path: string, json: unknown = {}): Promise<Answer<T>> {
    return this.sendJson("POST", path, json);
  }

  sendJson<T = unknown>(method: string, path: string, json: unknown): Promise<Answer<T>> {
    const headers = { "content-type": "application/json" };
    return this.send(path, { method, headers, body: JSON.stringify(json) });
  }

  deliver<T = unknown>(path: string, delivery: Delivery): Promise<Answer<T>> {
    return this.send(path, { method: "POST", ...delivery });
  }

  /** Gets something that must be there. */
  async read<T>(path: string): Promise<T> {
    return expectStatus(await this.get<T>(path), 200);
  }

  /** Creates something that must be accepted. */
  async create<T = { id: string }>(path: string, json: unknown): Promise<T> {
    return expectStatus(await this.post<T>(path, json), 201);
  }

  /** Every item of a list, following its cursors. */
  async list<T>(path: string, filters: Record<string, string> = {}): Promise<T[]> {
    const items: T[] = [];
    const query = new URLSearchParams(filters);
    for (;;) {
      const page = await this.read<Page<T>>(`${path}?${query.toString()}`);
      items.push(...page.items);
      if (page.next_cursor === null) return items;
      assert.notEqual(page.next_cursor, query.get("cursor"), "the cursor did not move");
      query.set("cursor", page.next_cursor);
    }
  }
}

export function expectStatus<T>(answer: Answer<T>, status: number): T {
  assert.equal(answer.status, status, `Expected ${status}, got ${answer.status}: ${answer.text}`);
  return answer.body;
}

/** Checks the status, the code and the parts that every error has. */
export function expectError(answer: Answer, status: number, code: string): ErrorBody["error"] {
  const { error } = expectStatus(answer, status) as ErrorBody;
  assert.equal(error.code, code, answer.text);
  assert.match(error.message, /\w/);
  assert.equal(error.request_id, answer.headers.get("x-request-id"));
  return error;
}

/** Checks that exactly this field was refused. */
export function expectInvalid(answer: Answer, field: string): void {
  const { fields = {} } = expectError(answer, 422, "invalid_fields");
  assert.deepEqual(Object.keys(fields), [field], answer.text);
}
