/** What wrangler.toml says about an install, checked before anything is changed. */

import path from "node:path";

import { experimental_readRawConfig } from "wrangler";

import { Failure } from "./failure.ts";

/** The fields that deploying reads. The rest pass through to wrangler. */
export interface Config {
  name?: string;
  vars?: Record<string, unknown>;
  route?: unknown;
  routes?: unknown[];
  workers_dev?: boolean;
  d1_databases?: { binding: string; database_name?: string; database_id?: string }[];
  kv_namespaces?: { binding: string; id?: string }[];
  r2_buckets?: Bucket[];
  send_email?: { name: string }[];
  compatibility_flags?: string[];
  observability?: object;
}

export interface Bucket {
  binding: string;
  bucket_name: string;
  jurisdiction?: string;
}

/** Where Cloudflare keeps what a deployment creates. Neither can be changed afterwards. */
export interface Place {
  location?: string;
  jurisdiction?: string;
}

export const FILES = "FILES";
export const EMAIL = "EMAIL";

const LOCATIONS = ["wnam", "enam", "weur", "eeur", "apac", "oc"];
const JURISDICTIONS = ["eu", "fedramp"];

export function checkPlace({ location, jurisdiction }: Place): void {
  if (location !== undefined && jurisdiction !== undefined)
    throw new Failure(
      "Give --location or --jurisdiction. Cloudflare ignores the first if it has both.",
    );
  for (const [flag, value, known] of [
    ["--location", location, LOCATIONS],
    ["--jurisdiction", jurisdiction, JURISDICTIONS],
  ] as const) {
    if (value !== undefined && !known.includes(value))
      throw new Failure(`${flag} must be one of ${known.join(", ")}.`);
  }
}

export interface Settings {
  file: string;
  config: Config;
  worker: string;
  database: { name: string; id?: string };
  cache: { name: string; id?: string };
  variables: Record<string, unknown>;
  publicUrl?: string;
}

/** What an upload is tied to, beyond what the file says. */
export interface Bindings {
  databaseId: string;
  cacheId: string;
  publicUrl?: string;
  /** These two are for bindings that the file does not have. */
  bucket?: Bucket;
  sendsEmail?: true;
}

export function readSettings(file: string): Settings {
  const read = experimental_readRawConfig as (options: object) => { rawConfig: Config };
  try {
    return settingsFrom(path.resolve(file), read({ config: file }).rawConfig);
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const line = (cause as { location?: { line?: number } }).location?.line;
    throw new Failure(`cannot read ${file}${line ? `, line ${line}` : ""}: ${String(cause)}`);
  }
}

export function settingsFrom(file: string, config: Config): Settings {
  const { name: worker, vars: variables = {} } = config;
  const database = config.d1_databases?.find((it) => it.binding === "DB");
  const cache = config.kv_namespaces?.find((it) => it.binding === "CACHE");
  if (!worker || !database?.database_name || !cache) {
    throw new Failure(`${file} needs a name, the binding DB with a database_name, and CACHE.`);
  }
  return {
    file,
    config,
    worker,
    database: { name: database.database_name, id: database.database_id },
    cache: { name: `${worker}-cache`, id: cache.id },
    variables,
    publicUrl: publicUrlOf(config),
  };
}

function publicUrlOf({ vars, route, routes, workers_dev }: Config): string | undefined {
  const text = vars?.PUBLIC_URL;
  if (text === undefined) {
    if (!route && !routes?.length && workers_dev !== false) return undefined;
    throw new Failure("Set PUBLIC_URL under [vars] to the address of the worker's route.");
  }
  const url = typeof text === "string" ? URL.parse(text) : null;
  if (url?.protocol !== "https:" || url.href !== `${url.origin}/`) {
    throw new Failure("PUBLIC_URL must be like https://bursar.example.com, with no path.");
  }
  return url.origin;
}

/** The owner's file is never written to: wrangler is given this copy of it. */
export function boundConfig({ config }: Settings, bindings: Bindings): Config {
  const flags = config.compatibility_flags ?? [];
  const hasChosen = flags.some((it) => it.startsWith("global_fetch_"));
  return {
    // A copy that was made from an earlier release's file has neither of these.
    observability: { enabled: true, logs: { invocation_logs: false } },
    ...config,
    compatibility_flags: hasChosen ? flags : [...flags, "global_fetch_strictly_public"],
    r2_buckets: [...(config.r2_buckets ?? []), ...(bindings.bucket ? [bindings.bucket] : [])],
    send_email: [...(config.send_email ?? []), ...(bindings.sendsEmail ? [{ name: EMAIL }] : [])],
    vars: { ...config.vars, PUBLIC_URL: bindings.publicUrl },
    d1_databases: config.d1_databases?.map((it) =>
      it.binding === "DB" ? { ...it, database_id: bindings.databaseId } : it,
    ),
    kv_namespaces: config.kv_namespaces?.map((it) =>
      it.binding === "CACHE" ? { ...it, id: bindings.cacheId } : it,
    ),
  };
}
