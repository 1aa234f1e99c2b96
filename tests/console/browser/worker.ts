/**
 * The demo's worker and the console's files on workerd alone. `wrangler dev` would take far longer
 * to start than a test takes to run.
 */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { build } from "esbuild";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";

import { serveNetwork } from "../../demo/loopback.ts";
import type { Lifetime } from "../../harness/bursar.ts";
import {
  BUNDLE_FOLDER,
  bundleModules,
  config,
  readMigrations,
  ROOT,
} from "../../harness/project.ts";
import { projectOptions, type Variables } from "../../harness/runtime.ts";
import { copyTemplate, saveTemplate } from "../../harness/template.ts";
import type { Network } from "../../simulators/network.ts";

const ASSETS = {
  directory: path.join(ROOT, "desktop/ui/dist"),
  binding: "ASSETS",
  routerConfig: { has_user_worker: true, invoke_user_worker_ahead_of_assets: true },
};

interface WorkerOptions {
  port: number;
  variables: Variables;
  network: Network;
}

export async function startWorker(lifetime: Lifetime, { port, variables, network }: WorkerOptions) {
  const storage = await mkdtemp(path.join(tmpdir(), "bursar-console-"));
  const isMigrated = await copyTemplate(storage);
  const entry = await entryModule(await serveNetwork(network));
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      ...projectOptions({ variables, storage, network }),
      // The entry sends outbound calls to the simulators itself.
      outboundService: undefined,
      modules: [entry, ...bundleModules()],
      port,
      assets: ASSETS,
      unsafeTriggerHandlers: true,
      handleStructuredLogs: () => undefined,
    }),
  );
  lifetime.after(async () => {
    await miniflare.dispose();
    await rm(storage, { recursive: true });
  });
  const address = await miniflare.ready;

  if (!isMigrated) {
    const database = await miniflare.getD1Database("DB");
    for (const migration of readMigrations()) {
      await database.batch(migration.map((sql) => database.prepare(sql)));
    }
    await saveTemplate(storage);
  }

  async function fireCron(): Promise<void> {
    const response = await fetch(new URL("/cdn-cgi/local/scheduled", address));
    if (!response.ok) throw new Error(`The cron ended with: ${await response.text()}`);
  }

  return { fireCron };
}

async function entryModule(simulatorsUrl: string) {
  const { outputFiles } = await build({
    entryPoints: [path.join(ROOT, "tests/demo/entry.ts")],
    bundle: true,
    format: "esm",
    write: false,
    define: { SIMULATORS_URL: JSON.stringify(simulatorsUrl) },
    external: ["#bundle"],
  });
  const contents = outputFiles
    .map(({ text }) => text.replaceAll("#bundle", `./${path.basename(config.main)}`))
    .join("");
  return { type: "ESModule" as const, path: path.join(BUNDLE_FOLDER, "demo.js"), contents };
}
