/** Runs the Rust verifier, shared/examples/verify_audit.rs, on what the worker exports. */

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

import { type Api, expectStatus } from "./api.ts";
import type { Bursar } from "./bursar.ts";
import { ROOT } from "./project.ts";
import { ADMIN } from "./shop.ts";

export interface Checkpoint {
  seq: number;
  hash: string;
}

export interface Report {
  entries: number;
  latest: Checkpoint;
  anchor: Checkpoint | null;
  kept_was_pruned: boolean;
}

/** `cargo xtask test` names the one that the native tests built, which saves building another. */
let executable = process.env.BURSAR_AUDIT_VERIFIER;

function build(): string {
  const command = "build --locked -q -p bursar-shared --example verify_audit --message-format json";
  const messages = execFileSync("cargo", command.split(" "), { cwd: ROOT, encoding: "utf8" });
  const found = /"executable":("[^"]+")/.exec(messages)?.[1] ?? assert.fail("nothing was built");
  return JSON.parse(found) as string;
}

/** A client for the whole install: with a brand, an export would be a filtered one. */
export function everyBrand(bursar: Bursar): Api {
  return bursar.anonymous.as(bursar.secrets.MASTER_KEY);
}

/** The pages of `audit/export` or `audit/chain`, joined. */
export async function download(api: Api, route: string, filters: Record<string, string> = {}) {
  const query = new URLSearchParams(filters);
  for (let text = ""; ;) {
    const answer = await api.get(`${ADMIN}/audit/${route}?${query.toString()}`);
    expectStatus(answer, 200);
    text += answer.text;
    const cursor = answer.headers.get("x-next-cursor");
    if (cursor === null) return text;
    query.set("cursor", cursor);
  }
}

/** The verifier's exit status, and its report or finding. Without `log` it reads the live chain. */
export async function verify(bursar: Bursar, kept?: Checkpoint, log?: string) {
  await bursar.settle();
  const api = everyBrand(bursar);
  const contents = [
    log ?? (await download(api, "chain")),
    (await api.get(`${ADMIN}/audit/keys`)).text,
    ...(kept ? [JSON.stringify(kept)] : []),
  ];
  const folder = mkdtempSync(path.join(tmpdir(), "bursar-audit-"));
  try {
    const files = contents.map((content, index) => {
      const file = path.join(folder, String(index));
      writeFileSync(file, content);
      return file;
    });
    const { status, stdout, stderr } = spawnSync((executable ??= build()), files);
    assert.ok(status === 0 || status === 1, stderr.toString());
    return { status, output: JSON.parse(stdout.toString()) as unknown };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function expectSound(...inputs: Parameters<typeof verify>): Promise<Report> {
  const { status, output } = await verify(...inputs);
  assert.equal(status, 0, JSON.stringify(output));
  return output as Report;
}
