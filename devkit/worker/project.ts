/** What is taken from the project itself: wrangler.toml, the migrations and the bundle. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

import type { V4ModuleDefinition } from "miniflare";
import { unstable_readConfig, unstable_splitSqlQuery } from "wrangler";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** The fields of wrangler.toml that are read here. */
interface Config {
  name: string;
  main: string;
  compatibility_date: string;
  compatibility_flags: string[];
  vars: Record<string, string>;
  triggers: { crons: string[] };
  d1_databases: { binding: string; migrations_dir: string }[];
  durable_objects: { bindings: { name: string; class_name: string }[] };
  kv_namespaces: { binding: string }[];
  assets: { directory: string; binding: string };
}

export const config = unstable_readConfig({ config: path.join(ROOT, "wrangler.toml") }) as Config;

/** The statements of each migration by its name, in order, split as wrangler does. */
export function namedMigrations(): [string, string[]][] {
  return config.d1_databases.flatMap(({ migrations_dir }) => {
    const folder = path.join(ROOT, migrations_dir);
    return readdirSync(folder)
      .filter((name) => name.endsWith(".sql"))
      .sort()
      .map((name): [string, string[]] => [
        name,
        unstable_splitSqlQuery(readFileSync(path.join(folder, name), "utf8")),
      ]);
  });
}

export function readMigrations(): string[][] {
  return namedMigrations().map(([, statements]) => statements);
}

export const BUNDLE_FOLDER = path.dirname(config.main);

/** The bundle's files exactly as they were built. */
export function bundleModules(): V4ModuleDefinition[] {
  if (!existsSync(config.main)) {
    throw new Error(`${config.main} is missing; run \`cargo xtask build --quick\``);
  }
  const wasmFiles = readdirSync(BUNDLE_FOLDER).filter((name) => name.endsWith(".wasm"));
  return [
    { type: "ESModule", path: config.main },
    ...wasmFiles.map((name) => ({
      type: "CompiledWasm" as const,
      path: path.join(BUNDLE_FOLDER, name),
    })),
  ];
}
