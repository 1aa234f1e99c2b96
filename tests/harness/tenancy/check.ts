/**
 * Finds SQL that touches a tenant table without the brand. Every test hands it each statement that
 * the worker prepared, so SQL that is put together at run time is checked as it really ran.
 */

import { parse, tokenize, tokenName } from "sqlite3-parser";

import { checkStatement } from "./statements.ts";

const EXCUSE = /^\/\* across brands: \s*\S[^]*\*\/$/;

const verdicts = new Map<string, string[]>();

/** One line for each statement that leaves its brand and gives no reason, or cannot be read. */
export function breaches(statements: string[]): string[] {
  return statements.flatMap((sql) => {
    const verdict = verdicts.get(sql) ?? judge(sql);
    verdicts.set(sql, verdict);
    return verdict;
  });
}

function judge(sql: string): string[] {
  const faults = brandFaults(sql);
  if (faults.length === 0 || (isExcused(sql) && parse(sql).status === "ok")) return [];
  return [`${faults.join("; ")}: ${sql.replace(/\s+/g, " ").trim()}`];
}

/** How `sql` can leave its brand, whether or not it gives a reason. */
export function brandFaults(
  sql: string,
  isBrand: (parameter: string) => boolean = () => true,
): string[] {
  const parsed = parse(sql);
  if (parsed.status === "error") {
    return parsed.errors.map(({ message }) => `it cannot be parsed (${message})`);
  }
  const faults: string[] = [];
  for (const statement of parsed.root.cmds) {
    checkStatement(statement, { sources: [], ctes: new Map(), isBrand }, faults);
  }
  return [...new Set(faults)];
}

/** Whether it has the comment that says why it works across brands. */
export function isExcused(sql: string): boolean {
  return [...tokenize(sql, { emitTrivia: true })].some(
    ({ type, text }) => tokenName(type) === "COMMENT" && EXCUSE.test(text),
  );
}
