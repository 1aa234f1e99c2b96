/** `cargo xtask fuzz api`: schemathesis against the worker's own description, behind the harness. */

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { parseArgs } from "node:util";

import { Stage } from "../edge/access/stage.ts";
import { faults } from "../simulators/network.ts";
import { Relay } from "./relay.ts";

const { values } = parseArgs({
  options: {
    schemathesis: { type: "string", default: "schemathesis" },
    seed: { type: "string", default: "1" },
    examples: { type: "string", default: "20" },
    only: { type: "string", default: "" },
  },
});

/** These can switch off what other routes need, so each group gets a worker of its own. */
const GROUPS = [
  "brand|allowed_provider",
  "settings",
  "global_settings",
  "plan|product",
  "provider",
  "player",
  "region",
  "account|endpoint",
  "member|post|claim",
];

async function fuzz(t: TestContext, belongs: (id: string) => boolean): Promise<void> {
  const stage = await Stage.start(t);
  const { anonymous, bursar } = stage.office;
  // The harness answers every outbound call itself, so a generated URL reaches nothing.
  bursar.network.serveAllOthers(faults.status(404));
  const ids = stage.operations
    .map(({ id }) => id)
    .filter((id) => belongs(id) && id.includes(values.only));
  if (ids.length === 0) {
    t.skip();
    return;
  }

  const relay = new Relay(stage);
  const folder = await mkdtemp(path.join(tmpdir(), "bursar-fuzz-"));
  t.after(async () => {
    relay.close();
    await rm(folder, { recursive: true });
  });
  await writeFile(path.join(folder, "openapi.json"), (await anonymous.get("/openapi.json")).text);
  const schemathesis = spawn(
    values.schemathesis,
    [
      ...["--config-file", path.join(import.meta.dirname, "schemathesis.toml")],
      ...["run", "openapi.json", "--url", await relay.listen()],
      ...["--checks", "not_a_server_error,response_schema_conformance"],
      ...["--seed", values.seed, "--max-examples", values.examples],
      ...ids.flatMap((id) => ["--include-operation-id", id]),
    ],
    { cwd: folder, stdio: "inherit", env: { ...process.env, no_proxy: "127.0.0.1" } },
  );
  const [status] = (await once(schemathesis, "exit")) as [number];

  const counts = [...relay.statuses.values()].flatMap((byStatus) => [...byStatus]);
  const sum = (some: typeof counts) => some.reduce((total, [, count]) => total + count, 0);
  const neverOk = ids.filter(
    (id) => ![...(relay.statuses.get(id)?.keys() ?? [])].some((it) => it < 400),
  );
  t.diagnostic(
    `${ids.length} operations, ${sum(counts)} requests, ` +
      `${sum(counts.filter(([it]) => it < 400))} succeeded, ` +
      `${sum(counts.filter(([it]) => it === 401 || it === 403))} stopped at the gate`,
  );
  t.diagnostic(`Never succeeded: ${neverOk.join(", ") || "none"}`);
  t.diagnostic(`Ran out of samples: ${[...relay.withoutSample].join(", ") || "none"}`);
  assert.deepEqual(relay.serverErrors, []);
  assert.equal(status, 0, "schemathesis found something");
  assert.deepEqual(
    ids.filter((id) => !relay.statuses.has(id)),
    [],
    "these were never called",
  );
}

const isIn = (group: string) => (id: string) => new RegExp(`^(${group})\\.`).test(id);

for (const group of GROUPS) test(group, (t) => fuzz(t, isIn(group)));
test("all other routes", (t) => fuzz(t, (id) => !isIn(GROUPS.join("|"))(id)));
