/** Runs the wrangler that is installed beside this folder. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";

import { Failure } from "./failure.ts";

const PROGRAM = path.join(import.meta.dirname, "../node_modules/wrangler/bin/wrangler.js");

function environment(additions: Record<string, string> = {}) {
  // Another log level, or the banner, would spoil the JSON that is read.
  return { ...process.env, WRANGLER_LOG: "log", WRANGLER_HIDE_BANNER: "true", ...additions };
}

/** With no terminal to ask on, wrangler takes each question's default. Gives what it printed. */
export async function quietly(args: string[]): Promise<string> {
  const child = spawn(process.execPath, [PROGRAM, ...args], {
    stdio: ["ignore", "pipe", "pipe"],
    env: environment(),
  });
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (child.exitCode !== 0) throw failure(args, `\n${stdout}${stderr}`.trimEnd());
  return stdout;
}

export async function json<T>(args: string[]): Promise<T> {
  const printed = await quietly(args);
  try {
    return JSON.parse(printed) as T;
  } catch {
    throw failure(args, ` It gave no JSON:\n${printed}`);
  }
}

/** On the owner's terminal, where it can ask them to choose a workers.dev subdomain. */
export async function visibly(args: string[], variables?: Record<string, string>): Promise<void> {
  const options = { stdio: "inherit", env: environment(variables) } as const;
  const child = spawn(process.execPath, [PROGRAM, ...args], options);
  // Ctrl-C reaches wrangler too. Outliving it lets the caller remove its file of secrets.
  const heard = { interrupt: false };
  const note = () => (heard.interrupt = true);
  process.once("SIGINT", note);
  await once(child, "close").finally(() => process.off("SIGINT", note));
  if (heard.interrupt) throw failure(args, " It was interrupted.");
  if (child.exitCode !== 0) throw failure(args, "");
}

function failure(args: string[], detail: string): Failure {
  const command = args.slice(
    0,
    args.findIndex((it) => it.startsWith("--")),
  );
  return new Failure(`\`wrangler ${command.join(" ")}\` failed.${detail}`);
}
