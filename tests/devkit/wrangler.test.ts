import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";

import { freePort, HOST } from "../../devkit/loopback.ts";
import { withLifetime } from "../harness/bursar.ts";
import { ROOT } from "../harness/project.ts";
import { clientOf, startScript, temporaryFolder } from "./process.ts";

const WRANGLER = "node_modules/wrangler/bin/wrangler.js";
const OFFLINE = {
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_SEND_METRICS: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
};

test("without the kit, wrangler itself migrates the database and serves the worker and the console", () =>
  withLifetime(async (lifetime) => {
    const state = ["--persist-to", await temporaryFolder(lifetime)];
    const migrate = [WRANGLER, "d1", "migrations", "apply", "DB", "--local", ...state];
    await promisify(execFile)(process.execPath, migrate, {
      cwd: ROOT,
      env: { ...process.env, ...OFFLINE },
    });
    const ports = [
      "--port",
      String(await freePort()),
      "--inspector-port",
      String(await freePort()),
    ];
    const { address } = await startScript(
      lifetime,
      [WRANGLER, "dev", "--ip", HOST, ...ports, ...state],
      /Ready on (http:[\d/.:]+)/,
      OFFLINE,
    );
    await clientOf(address).read("/ready");
    assert.match((await clientOf(address).get("/admin")).text, /<script/);
  }));
