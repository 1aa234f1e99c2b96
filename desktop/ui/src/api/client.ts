/** Calls the API by operation id, through whichever host the console runs in. */

import { host } from "../host/current.ts";
import type { ApiRequest, ApiResponse } from "../host/host.ts";
import { context } from "./context.svelte.ts";
import { OPERATIONS } from "./generated/operations.ts";
import { Problem } from "./problem.ts";
import type { Input, Item, ListId, OperationId, Output, Page } from "./types.ts";

export type CallOptions = Pick<
  ApiRequest,
  "idempotencyKey" | "unchangedSince" | "masterKey" | "background"
>;

interface AnyInput {
  path?: Record<string, string | number>;
  query?: Record<string, string | number | boolean | undefined>;
  body?: unknown;
}

export const LARGEST_PAGE = 500;

export function needsMasterKey(id: OperationId): boolean {
  // Its scope counts only on an API key, so a person needs the master key for it too.
  return OPERATIONS[id].access === "master" || id === "provider.authorize_btcpay";
}

export function concernsEveryBrand(id: OperationId): boolean {
  return !OPERATIONS[id].isForBrand && !OPERATIONS[id].path.includes("{brand}");
}

/** It sets fields to values that were chosen with the old ones in view. */
export function isEdit(id: OperationId): boolean {
  return OPERATIONS[id].method === "PATCH" || /\.(edit|replace|set_|limit_)/.test(id);
}

export function pathOf<Id extends OperationId>(id: Id, input: Input<Id>): string {
  const { path = {}, query = {} } = input as AnyInput;
  const filled = OPERATIONS[id].path.replace(/\{(\w+)\}/g, (_, name: string) =>
    encodeURIComponent(path[name] ?? ""),
  );
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return pairs.length > 0 ? `${filled}?${new URLSearchParams(pairs).toString()}` : filled;
}

/** Rejects with a `Problem`. */
export async function call<Id extends OperationId>(
  id: Id,
  input: Input<Id>,
  options: CallOptions = {},
): Promise<Output<Id>> {
  const { method, isForBrand } = OPERATIONS[id];
  const { body } = input as AnyInput;
  const response = await host
    .request({
      method,
      path: pathOf(id, input),
      body: typeof body === "string" || body === undefined ? body : JSON.stringify(body),
      brandId: isForBrand ? context.brandId : undefined,
      ...options,
    })
    .catch((error: unknown) => {
      const problem = Problem.of(error);
      context.isOffline = problem.code === "offline";
      throw problem;
    });
  context.isOffline = false;
  context.answeredAt = response.readAt;
  if (response.status >= 300) throw refusal(response, options);
  return JSON.parse(response.body) as Output<Id>;
}

export function refusal(response: ApiResponse, options: CallOptions = {}): Problem {
  // A wrong master key says nothing about the session.
  if (response.status === 401 && !options.masterKey) context.onSignedOut();
  return Problem.fromResponse(response);
}

export async function readPage<Id extends ListId>(
  id: Id,
  input: Input<Id>,
  page: { cursor?: string; limit: number },
  options?: CallOptions,
): Promise<Page<Item<Id>>> {
  const query = { ...(input as AnyInput).query, ...page };
  return (await call(id, { ...input, query }, options)) as Page<Item<Id>>;
}

/** Every item of a list. For lists that people keep by hand, which stay short. */
export async function readAll<Id extends ListId>(id: Id, input: Input<Id>): Promise<Item<Id>[]> {
  const items: Item<Id>[] = [];
  let cursor: string | undefined;
  do {
    const page = await readPage(id, input, { cursor, limit: LARGEST_PAGE });
    items.push(...page.items);
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return items;
}
