/** The worker's static statements, which its SQL macros record whether or not they ever run. */

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

import { BUNDLE_FOLDER } from "../../harness/project.ts";

export interface Recorded {
  file: string;
  line: number;
  reach: "brand" | "install" | "across";
  /** How many values its caller gives, besides the brand. */
  values: number;
  sql: string;
}

/** What a `brand` statement has in the place of the brand. */
export const BRAND_PLACEHOLDER = ":brand";

export function readRecorded(): Recorded[] {
  const file = path.join(BUNDLE_FOLDER, "statements.json");
  assert.ok(existsSync(file), `${file} is missing; run \`cargo xtask build --quick\``);
  const statements = JSON.parse(readFileSync(file, "utf8")) as Recorded[];
  assert.notEqual(statements.length, 0, `${file} is empty`);
  return statements;
}

export function located({ file, line }: Recorded, problem: string): string {
  return `${file}:${line}: ${problem}`;
}
