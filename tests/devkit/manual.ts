/** Runs the shell blocks of a page of the manual, and holds each answer against the block after it. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";

import { ROOT } from "../harness/project.ts";

export async function blocksOf(page: string): Promise<{ language: string; text: string }[]> {
  const markdown = await readFile(path.join(ROOT, page), "utf8");
  return Array.from(
    markdown.matchAll(/^```(\w+)\n(.*?)^```/gms),
    ([, language = "", text = ""]) => ({ language, text }),
  );
}

export async function runShell(script: string, variables: Record<string, string>): Promise<string> {
  const env = { PATH: process.env.PATH, ...variables };
  return (await promisify(execFile)("bash", ["-euc", script], { cwd: ROOT, env })).stdout;
}

/** The page may leave out fields, and the ends of lists. In its texts, `…` stands for anything. */
export function expectShown(actual: unknown, shown: unknown, place = "the answer"): void {
  if (typeof shown === "string" && shown.includes("…")) {
    const pattern = shown.replace(/[.?*+^$()[\]{}|\\]/g, "\\$&").replaceAll("…", ".*");
    assert.match(String(actual), new RegExp(`^${pattern}$`), place);
  } else if (typeof shown === "object" && shown !== null) {
    for (const [key, value] of Object.entries(shown))
      expectShown((actual as Record<string, unknown> | undefined)?.[key], value, `${place}.${key}`);
  } else {
    assert.equal(actual, shown, place);
  }
}
