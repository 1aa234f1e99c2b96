import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdir } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";

import { clientOf, temporaryFolder } from "../devkit/process.ts";
import { withLifetime } from "../harness/bursar.ts";
import { required } from "./archive.ts";

test("in the archive, `npm start` alone leads to a purchase", () =>
  withLifetime(async (lifetime) => {
    const parent = await temporaryFolder(lifetime);
    await promisify(execFile)("tar", ["-xzf", required("BURSAR_ARCHIVE"), "-C", parent]);
    const cwd = path.join(parent, ...(await readdir(parent)));
    const PATH = process.env.PATH?.split(path.delimiter)
      .filter((it) => !/node_modules|cargo|rustup/.test(it))
      .join(path.delimiter);
    const child = spawn("npm", ["start", "--", "--port=0"], {
      cwd,
      env: { ...process.env, PATH },
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(child, "close");
    lifetime.after(async () => {
      // The whole group, as Ctrl-C does.
      if (child.pid && child.exitCode === null) process.kill(-child.pid, "SIGINT");
      await ended;
    });
    let output = "";
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      if ((output += String(chunk)).includes("Sign in at")) break;
    }
    child.stdout.resume();

    const [, url = "", key = ""] =
      /BURSAR=(\S+)\s+export KEY=(\S+)/.exec(output) ?? assert.fail(output);
    const app = clientOf(url).as(key);
    const { id } = await app.create("/api/v1/checkouts", {
      player: "ada",
      plan: "galactic_citizen",
      provider: "btcpay",
    });
    await promisify(execFile)("npx", ["node", "devkit/cli.ts", `--url=${url}`, "pay", id], {
      cwd,
      env: { ...process.env, PATH },
    });
    assert.equal((await app.read<{ active: boolean }>("/api/v1/entitlements/ada")).active, true);
  }));
