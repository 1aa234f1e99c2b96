/**
 * The module that workerd starts with in tests. It passes everything on to the copy of the wrapped
 * bundle that was loaded last.
 */

import { env } from "cloudflare:workers";

import type { DurableObjectState, ExecutionContext } from "#bundle";

import type * as Wrapper from "./entry.ts";
import { type Load, LOAD_PATH } from "./protocol.ts";

let loaded: typeof Wrapper | undefined;
let variableNames: string[] = [];

function current(): typeof Wrapper {
  if (!loaded) throw new Error("No copy of the bundle is loaded");
  return loaded;
}

/** The bundle reads its variables as it is evaluated, so they are put in place first. */
async function load({ module, variables }: Load): Promise<Response> {
  loaded = undefined;
  for (const name of variableNames) Reflect.deleteProperty(env, name);
  variableNames = Object.keys(variables);
  Object.assign(env, variables);
  loaded = (await import(module)) as typeof Wrapper;
  return new Response();
}

export default {
  async fetch(request: Request, bindings: Wrapper.Env, context: ExecutionContext) {
    if (new URL(request.url).pathname === LOAD_PATH) return load((await request.json()) as Load);
    return new (current().default)(context, bindings).fetch(request);
  },

  scheduled(controller: unknown, bindings: Wrapper.Env, context: ExecutionContext) {
    return new (current().default)(context, bindings).scheduled(controller);
  },
};

/** workerd calls this with `new`, and takes what it returns as the Durable Object. */
export function Feed(state: DurableObjectState, bindings: Wrapper.Env): Wrapper.Feed {
  return new (current().Feed)(state, bindings);
}
