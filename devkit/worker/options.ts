/** How Miniflare is told to run the worker. */

import * as miniflare from "miniflare";

import type { Network } from "../simulators/network.ts";
import { BUNDLE_FOLDER, config } from "./project.ts";

export const ORIGIN = "https://bursar.example.com";

/** Variables and secrets on top of wrangler.toml's. `undefined` leaves one unset. */
export type Variables = Record<string, string | undefined>;

interface Project {
  variables: Variables;
  /** The folder for D1 and KV. */
  storage: string;
  network: Pick<Network, "answer">;
}

export function withDefaults(variables: Variables): Record<string, string> {
  const entries = Object.entries({ ...config.vars, ...variables });
  return Object.fromEntries(entries.filter((it): it is [string, string] => it[1] !== undefined));
}

/** wrangler.toml's bindings as Miniflare takes them, with every outbound call kept in `network`. */
export function projectOptions({ variables, storage, network }: Project) {
  return {
    name: config.name,
    host: "127.0.0.1",
    cf: false,
    // Bursar does not use it, and its simulator slows each start.
    cacheAPI: false,
    modulesRoot: BUNDLE_FOLDER,
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    bindings: withDefaults(variables),
    d1Databases: config.d1_databases.map(({ binding }) => binding),
    kvNamespaces: config.kv_namespaces.map(({ binding }) => binding),
    // An install need not have it, so wrangler.toml does not.
    r2Buckets: ["FILES"],
    durableObjects: Object.fromEntries(
      config.durable_objects.bindings.map((it) => [
        it.name,
        { className: it.class_name, useSQLite: true },
      ]),
    ),
    resourcePersistencePath: storage,
    outboundService: (request: miniflare.Request) => relay(request, network),
  };
}

/** Miniflare has `Request` and `Response` classes of its own; the simulators use Node's. */
async function relay(
  request: miniflare.Request,
  network: Project["network"],
): Promise<miniflare.Response> {
  const { url, method } = request;
  const body = request.body && (await request.arrayBuffer());
  const hasBody = method !== "GET" && method !== "HEAD";
  const response = await network.answer(
    new Request(url, { method, headers: [...request.headers], body: hasBody ? body : null }),
  );
  return new miniflare.Response(response.body && (await response.arrayBuffer()), {
    status: response.status,
    headers: [...response.headers],
  });
}
