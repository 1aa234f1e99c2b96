/** The worker's archive, unpacked and installed outside the checkout, as its read-me says. */

import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestContext } from "node:test";
import { promisify } from "node:util";

export function required(variable: string): string {
  const advice = `${variable} is unset; use \`cargo xtask package --check\``;
  return process.env[variable] ?? assert.fail(advice);
}

export async function installArchive(t: TestContext) {
  const parent = await mkdtemp(path.join(tmpdir(), "bursar-archive-"));
  const stops: (() => Promise<unknown>)[] = [];
  t.after(async () => {
    await Promise.all(stops.map((stop) => stop()));
    await rm(parent, { recursive: true, maxRetries: 5 });
  });
  await promisify(execFile)("tar", ["-xzf", required("BURSAR_ARCHIVE"), "-C", parent]);
  const folder = path.join(parent, ...(await readdir(parent)));
  await promisify(execFile)("npm", ["ci", "--no-audit", "--prefer-offline"], { cwd: folder });

  /** On the archive's own Node, with nothing else on PATH: no Rust, and nothing of the checkout. */
  const start = (args: string[], env: Record<string, string>) => {
    const PATH = path.join(folder, "node_modules/.bin");
    const child = spawn(path.join(PATH, "node"), args, {
      cwd: folder,
      env: { ...env, PATH },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const running = { output: "", ended: once(child, "close"), child };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk: Buffer) => (running.output += chunk.toString()));
    }
    stops.push(() => (child.kill(), running.ended));
    return running;
  };

  /** Runs to the end, checks the exit status, and gives what it printed. */
  const run = async (args: string[], env: Record<string, string>, status = 0) => {
    const running = start(args, env);
    await running.ended;
    assert.equal(running.child.exitCode, status, running.output);
    return running.output;
  };
  return { folder, start, run };
}
