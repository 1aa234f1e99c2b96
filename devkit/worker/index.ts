/** The worker and the console's files on workerd, set up from wrangler.toml as `wrangler dev` would. */

import path from "node:path";

import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";

import type { Network } from "../simulators/network.ts";
import { projectOptions, type Variables } from "./options.ts";
import { BUNDLE_FOLDER, bundleModules, config, namedMigrations, ROOT } from "./project.ts";

export interface WorkerOptions {
  port: number;
  variables: Variables;
  /** The folder for D1 and KV. */
  storage: string;
  /** Answers every call that the worker makes. */
  network: Pick<Network, "answer">;
  onLog?: (line: string) => void;
}

/** The caller must `dispose` of it. */
export async function startWorker({ port, onLog, ...project }: WorkerOptions): Promise<Miniflare> {
  const worker = new Miniflare(
    convertV4MiniflareOptions({
      ...projectOptions(project),
      modules: [await entryModule(), ...bundleModules()],
      port,
      assets: {
        directory: path.resolve(ROOT, config.assets.directory),
        binding: config.assets.binding,
        routerConfig: { has_user_worker: true, invoke_user_worker_ahead_of_assets: true },
      },
      unsafeTriggerHandlers: true,
      handleStructuredLogs: ({ message }: { message: string }) => onLog?.(message),
    }),
  );
  try {
    await worker.ready;
    await migrate(worker);
    return worker;
  } catch (error) {
    await worker.dispose().catch(() => undefined);
    throw error;
  }
}

/** Keeps wrangler's own table of what has been applied, so that kept data is upgraded. */
async function migrate(worker: Miniflare): Promise<void> {
  const database = await worker.getD1Database("DB");
  await database.exec(
    "CREATE TABLE IF NOT EXISTS d1_migrations (id INTEGER PRIMARY KEY, name TEXT UNIQUE)",
  );
  const applied: unknown[] = (
    await database.prepare("SELECT name FROM d1_migrations").raw()
  ).flat();
  for (const [name, statements] of namedMigrations()) {
    if (applied.includes(name)) continue;
    const record = database.prepare("INSERT INTO d1_migrations (name) VALUES (?)").bind(name);
    await database.batch([...statements.map((sql) => database.prepare(sql)), record]);
  }
}

export async function entryModule() {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, "entry.ts")],
    bundle: true,
    format: "esm",
    write: false,
    external: ["#bundle"],
  });
  const contents = outputFiles
    .map(({ text }) => text.replaceAll("#bundle", `./${path.basename(config.main)}`))
    .join("");
  return { type: "ESModule" as const, path: path.join(BUNDLE_FOLDER, "devkit.js"), contents };
}
