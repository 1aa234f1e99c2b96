/** Clients that live outside the checkout: a generated one, and the SDK from its package. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";

import { build } from "esbuild";
import * as miniflare from "miniflare";

import { config, ROOT } from "../harness/project.ts";
import { startKit, temporaryFolder } from "./process.ts";

const run = promisify(execFile);

test("clients from outside the checkout", async (t) => {
  const kit = await startKit(t);

  for (const description of ["openapi.json", "openapi-app.json"]) {
    await t.test(
      `Python's is made from ${description} with no warning, and takes a purchase`,
      async (t) => {
        const tools =
          process.env.BURSAR_PYTHON_TOOLS ??
          assert.fail("BURSAR_PYTHON_TOOLS is unset; use `cargo xtask test`");
        const cwd = await temporaryFolder(t);
        const env = { ...kit.env, PLAYER: description, PYTHONPATH: cwd };
        await writeFile(path.join(cwd, "config.json"), JSON.stringify({ post_hooks: [] }));
        const options = [
          "--meta=none",
          "--output-path=bursar_client",
          "--config=config.json",
          "--fail-on-warning",
        ];
        await run(
          path.join(tools, "openapi-python-client"),
          ["generate", `--url=${kit.url}/${description}`, ...options],
          { cwd, env },
        );
        const { stdout } = await run(
          path.join(tools, "python"),
          [path.join(import.meta.dirname, "purchase.py")],
          { cwd, env },
        );
        assert.deepEqual(JSON.parse(stdout), {
          tier: "galactic_citizen",
          paid: [["5.00", "completed"]],
        });
      },
    );
  }

  await t.test("the SDK installs from its package, and runs on Node and in a Worker", async (t) => {
    const cwd = await temporaryFolder(t);
    // It is built already, and other tests are reading that.
    await run("npm", ["pack", "--ignore-scripts", "--pack-destination", cwd], {
      cwd: path.join(ROOT, "sdk"),
    });
    const [archive = ""] = await readdir(cwd);
    await writeFile(path.join(cwd, "package.json"), '{ "type": "module" }');
    await run("npm", ["install", "--no-audit", "--prefer-offline", `./${archive}`], { cwd });
    await writeFile(
      path.join(cwd, "app.ts"),
      `import { Bursar, type BursarOptions, EntitlementCache } from "bursar-sdk";
       export async function tier(options: BursarOptions): Promise<string> {
         const cache = new EntitlementCache(new Bursar(options));
         await cache.sync();
         // @ts-expect-error The types came with it.
         void (await cache.get("player-1")).teir;
         await new Bursar(options).entitlement("player-1");
         return (await cache.get("player-1")).tier;
       }
       export default { fetch: async (_: Request, env: BursarOptions) => new Response(await tier(env)) };`,
    );
    await run(
      process.execPath,
      [
        path.join(ROOT, "node_modules/typescript/bin/tsc"),
        "--noEmit",
        "--strict",
        "--module",
        "nodenext",
        "app.ts",
      ],
      { cwd },
    );
    const script = `import { tier } from "./app.ts"; console.log(await tier({ url: process.env.BURSAR, key: process.env.KEY }))`;
    assert.equal(
      (await run(process.execPath, ["--input-type=module", "-e", script], { cwd, env: kit.env }))
        .stdout,
      "galactic_citizen\n",
    );

    const { outputFiles } = await build({
      entryPoints: [path.join(cwd, "app.ts")],
      bundle: true,
      format: "esm",
      conditions: ["workerd", "worker", "browser"],
      write: false,
    });
    const worker = new miniflare.Miniflare(
      miniflare.convertV4MiniflareOptions({
        cf: false,
        modules: true,
        script: outputFiles[0]?.text ?? "",
        compatibilityDate: config.compatibility_date,
        bindings: { key: kit.env.KEY },
        serviceBindings: { binding: { external: { address: new URL(kit.url).host, http: {} } } },
        outboundService: () =>
          new miniflare.Response("It should use its binding.", { status: 502 }),
      }),
    );
    t.after(() => worker.dispose());
    assert.equal(await (await fetch(await worker.ready)).text(), "galactic_citizen");
  });
});
