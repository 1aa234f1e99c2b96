/** A worker on workerd with nothing watching it, on the real clock, called over real sockets. */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { build } from "esbuild";
import * as miniflare from "miniflare";

import { Api } from "../harness/api.ts";
import type { Lifetime } from "../harness/bursar.ts";
import { type FileAction, withDatabaseFile } from "../harness/database-file.ts";
import { BUNDLE_FOLDER, bundleModules, readMigrations } from "../harness/project.ts";
import { projectOptions } from "../harness/runtime.ts";
import { freshSecrets } from "../harness/secrets.ts";
import type { Network } from "../simulators/network.ts";

export type Program = Pick<miniflare.V4WorkerOptions, "durableObjects" | "compatibilityFlags"> & {
  modules: miniflare.V4ModuleDefinition[];
};

export const BURSAR: Program = { modules: bundleModules() };

export async function reference(name: "conventional" | "floor"): Promise<Program> {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, "references", `${name}.ts`)],
    bundle: true,
    format: "esm",
    external: ["node:*"],
    write: false,
  });
  const contents = outputFiles.map(({ text }) => text).join("");
  const entry = path.join(BUNDLE_FOLDER, `${name}.js`);
  return {
    modules: [{ type: "ESModule", path: entry, contents }],
    durableObjects: {},
    // It slows the start, so the floor goes without.
    compatibilityFlags: name === "conventional" ? ["nodejs_compat"] : [],
  };
}

export class Server {
  readonly secrets = freshSecrets();
  readonly anonymous = new Api(async (path, request) =>
    fetch(new URL(path, await this.address()), request),
  );
  readonly master = this.anonymous.as(this.secrets.MASTER_KEY).with({ "x-brand-id": "1" });
  readonly #storage: string;
  readonly #network: Network;
  #running: miniflare.Miniflare | undefined;

  /** A server whose database has Bursar's tables. It runs `program`, and is removed with `lifetime`. */
  static async start(lifetime: Lifetime, network: Network, program: Program): Promise<Server> {
    const server = new Server(await mkdtemp(path.join(tmpdir(), "bursar-bench-")), network);
    lifetime.after(async () => {
      await server.stop();
      await rm(server.#storage, { recursive: true });
    });
    await server.run(program);
    const database = await server.#workerd().getD1Database("DB");
    for (const migration of readMigrations()) {
      await database.batch(migration.map((sql) => database.prepare(sql)));
    }
    return server;
  }

  private constructor(storage: string, network: Network) {
    this.#storage = storage;
    this.#network = network;
  }

  /** Starts a new workerd on the same database. */
  async run(program: Program): Promise<void> {
    await this.stop();
    const shared = { variables: this.secrets, storage: this.#storage, network: this.#network };
    const options = {
      ...projectOptions(shared),
      ...program,
      handleStructuredLogs: () => undefined,
    };
    this.#running = new miniflare.Miniflare(miniflare.convertV4MiniflareOptions(options));
    await this.address();
  }

  async stop(): Promise<void> {
    await this.#running?.dispose();
    this.#running = undefined;
  }

  /** Stops workerd, which holds the file. */
  async withDatabase<T>(action: FileAction<T>): Promise<T> {
    await this.stop();
    return withDatabaseFile(this.#storage, action);
  }

  address(): Promise<URL> {
    return this.#workerd().ready;
  }

  #workerd(): miniflare.Miniflare {
    if (!this.#running) throw new Error("The server is stopped");
    return this.#running;
  }
}
