/** The dev kit as a developer has it: a process, what it prints, and its address. */

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseEnv } from "node:util";

import type { Step } from "../../devkit/kit/journal.ts";
import type { State } from "../../devkit/kit/state.ts";
import { Api, expectStatus } from "../harness/api.ts";
import type { Lifetime } from "../harness/bursar.ts";
import { ROOT } from "../harness/project.ts";
import type { Checkout } from "../harness/selling.ts";
import type { Entitlement } from "../harness/types.ts";

/** Runs a script of the project until it prints what `ready` matches. */
export async function startScript(
  lifetime: Lifetime,
  args: string[],
  ready: RegExp,
  env: Record<string, string> = {},
) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = once(child, "close");
  const running = {
    output: "",
    stop: async () => {
      child.kill();
      await ended;
    },
  };
  lifetime.after(running.stop);
  const match = await new Promise<RegExpExecArray>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk: Buffer) => {
        const found = ready.exec((running.output += chunk.toString()));
        if (found) resolve(found);
      });
    }
    void ended.then(() => {
      reject(new Error(`It ended with:\n${running.output}`));
    });
  });
  return Object.assign(running, { address: match[1] ?? "" });
}

export async function temporaryFolder(lifetime: Lifetime): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), "bursar-test-"));
  lifetime.after(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function clientOf(url: string): Api {
  return new Api((route, request) =>
    fetch(url + route, { ...request, duplex: "half", redirect: "manual" }),
  );
}

export async function startKit(lifetime: Lifetime, ...flags: string[]) {
  const running = await startScript(
    lifetime,
    ["devkit/main.ts", "--port=0", ...flags],
    /Sign in at (\S+)\/admin/,
  );
  const printed = (name: string) =>
    new RegExp(`export ${name}=(\\S+)`).exec(running.output)?.[1] ?? assert.fail(running.output);
  const masterKey = parseEnv(await readFile(path.join(ROOT, ".dev.vars"), "utf8")).MASTER_KEY ?? "";
  const anonymous = clientOf(running.address);
  const app = anonymous.as(printed("KEY"));
  return {
    running,
    url: running.address,
    env: {
      BURSAR: printed("BURSAR"),
      KEY: printed("KEY"),
      BTCPAY: printed("BTCPAY"),
      MASTER_KEY: masterKey,
    },
    anonymous,
    app,
    master: anonymous.as(masterKey).with({ "x-brand-id": "1" }),
    dev: async (route: string, body?: object) =>
      expectStatus(await anonymous.post<Step>(`/dev/${route}`, body), 200),
    state: () => anonymous.read<State>("/dev/state"),
    entitlement: (player: string) => app.read<Entitlement>(`/api/v1/entitlements/${player}`),
    checkout: (player: string, provider = "paypal", plan = "galactic_citizen") =>
      app.create<Checkout>("/api/v1/checkouts", {
        player,
        provider,
        plan,
        return_url: "http://127.0.0.1:1/back",
        cancel_url: "http://127.0.0.1:1/left",
      }),
  };
}

export type Kit = Awaited<ReturnType<typeof startKit>>;

export const told = ({ notes }: Step): string => notes.map(({ text }) => text).join("\n");
