/** Real `wrangler dev` on loopback, with state of its own that is thrown away when it stops. */

import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

import { withDatabaseFile } from "../harness/database-file.ts";
import type { Row } from "../harness/database.ts";
import type { SqlValue } from "../harness/wrapper/protocol.ts";
import { freePort, HOST } from "./loopback.ts";

const ROOT = path.resolve(import.meta.dirname, "../..");
const WRANGLER = path.join(ROOT, "node_modules/wrangler/bin/wrangler.js");
const PROCESS_OPTIONS = {
  cwd: ROOT,
  env: { ...process.env, WRANGLER_SEND_METRICS: "false", CLOUDFLARE_CF_FETCH_ENABLED: "false" },
};
const START_LIMIT_MS = 120_000;

export interface WranglerOptions {
  variables: Record<string, string | undefined>;
  simulatorsUrl: string;
  port: number;
}

export class WranglerDev {
  readonly url: string;
  /** Settles when wrangler has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  readonly #process: ChildProcess;
  readonly #state: string;
  #output = "";

  static async launch(options: WranglerOptions): Promise<WranglerDev> {
    const state = await mkdtemp(path.join(tmpdir(), "bursar-demo-"));
    // A file, because other users of the machine can read a command line.
    const variablesFile = path.join(state, "variables.env");
    const lines = Object.entries(options.variables).map(([name, value = ""]) => `${name}=${value}`);
    await writeFile(variablesFile, lines.join("\n"));

    const migrate = ["d1", "migrations", "apply", "DB", "--local", "--persist-to", state];
    await promisify(execFile)(process.execPath, [WRANGLER, ...migrate], PROCESS_OPTIONS);

    const { port } = options;
    return new WranglerDev(`http://${HOST}:${port}`, state, [
      path.join(import.meta.dirname, "entry.ts"),
      ...["--ip", HOST, "--port", String(port), "--inspector-port", String(await freePort())],
      ...["--persist-to", state, "--env-file", variablesFile],
      ...["--define", `SIMULATORS_URL:${JSON.stringify(options.simulatorsUrl)}`],
    ]);
  }

  private constructor(url: string, state: string, devArguments: string[]) {
    this.url = url;
    this.#state = state;
    this.#process = spawn(process.execPath, [WRANGLER, "dev", ...devArguments], {
      ...PROCESS_OPTIONS,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.ended = once(this.#process, "exit");
    for (const stream of [this.#process.stdout, this.#process.stderr]) {
      stream?.on("data", (chunk: Buffer) => (this.#output += chunk.toString()));
    }
  }

  /** The folder for D1 and KV. */
  get storage(): string {
    return path.join(this.#state, "v3");
  }

  /** What wrangler has printed and `showOutput` has not shown. */
  get output(): string {
    return this.#output;
  }

  /** From now on, passes what wrangler prints to the terminal. */
  showOutput(): void {
    this.#process.stdout?.removeAllListeners("data").pipe(process.stdout);
    this.#process.stderr?.removeAllListeners("data").pipe(process.stderr);
  }

  async waitUntilHealthy(): Promise<void> {
    const signal = AbortSignal.timeout(START_LIMIT_MS);
    while (this.#process.exitCode === null && !signal.aborted) {
      const response = await fetch(`${this.url}/health`, { signal }).catch(() => undefined);
      if (response?.ok) return;
      await sleep(200);
    }
    throw new Error("The worker did not start under wrangler dev");
  }

  /** `wrangler dev` never fires crons itself. */
  async fireCron(): Promise<void> {
    const response = await fetch(`${this.url}/cdn-cgi/local/scheduled`);
    if (!response.ok) throw new Error(`The cron ended with: ${await response.text()}`);
  }

  /** Runs one statement on the SQLite file that holds the local D1. */
  sql<T = Row>(statement: string, ...params: SqlValue[]): Promise<T[]> {
    return withDatabaseFile(this.storage, (it) => it.prepare(statement).all(...params) as T[]);
  }

  async stop(): Promise<void> {
    this.#process.kill();
    await this.ended;
    await rm(this.#state, { recursive: true, force: true });
  }
}
