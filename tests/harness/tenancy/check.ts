/**
 * Finds SQL that touches a tenant table without the brand. Every test hands it each statement that
 * the worker prepared, so SQL that is put together at run time is checked as it really ran.
 */

import { readMigrations } from "../project.ts";
import { EXCEPTIONS } from "./exceptions.ts";

/** Whatever has a `brand_id`, so a new table is covered from its migration on. */
const TENANT_TABLES = readMigrations()
  .flat()
  .flatMap((sql) => /^CREATE (?:TABLE|VIEW) (\w+)[^]*\bbrand_id\b/m.exec(sql)?.[1] ?? []);

const TOUCHES = new RegExp(`\\b(?:FROM|JOIN|UPDATE|INTO|IGNORE) (?:${TENANT_TABLES.join("|")})\\b`);
const NAMES_THE_BRAND = /\bbrand_id (?:=|IN) |= \w+\.brand_id\b|\bINTO \w+ \([^)]*\bbrand_id\b/;
const FOLLOWS_AN_OUTER_ROW = /(?:=|\bIN) \w+\.\w+|\b\w+\.\w+ = /;
const SUBQUERY = /\((?= ?(?:SELECT|WITH)\b)/;

/** The statement without comments, texts and line breaks. */
export function plain(sql: string): string {
  return sql
    .replace(/--.*|'[^']*'/g, (it) => (it.startsWith("'") ? "''" : ""))
    .replace(/\s+/g, " ")
    .trim();
}

/** A query's own words, with `(…)` for each query inside it. */
function split(sql: string): { own: string; inner: string[] } {
  const start = sql.search(SUBQUERY);
  if (start < 0) return { own: sql, inner: [] };
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < sql.length; end += 1) {
    depth += Number(sql[end] === "(") - Number(sql[end] === ")");
  }
  const rest = split(sql.slice(end));
  return {
    own: `${sql.slice(0, start)}(…)${rest.own}`,
    inner: [sql.slice(start + 1, end - 1), ...rest.inner],
  };
}

/**
 * Each SELECT, UPDATE, DELETE and INSERT in it must name the brand, or choose its rows `IN` a query
 * that does. Inside one that does, it may instead follow a key of the outer row.
 */
function isSound(sql: string, isInsideABrand: boolean): boolean {
  const { own, inner } = split(sql);
  const hasBrandedList = inner.some((it) => NAMES_THE_BRAND.test(it));
  const isBranded = (part: string) =>
    NAMES_THE_BRAND.test(part) ||
    (hasBrandedList && /(?:=|\bIN) \(…\)/.test(part)) ||
    (isInsideABrand && FOLLOWS_AN_OUTER_ROW.test(part));
  const parts = own.split(/\bUNION\b/).filter((part) => TOUCHES.test(part));
  return (
    parts.every(isBranded) &&
    inner.every((it) => isSound(it, isInsideABrand || NAMES_THE_BRAND.test(own) || hasBrandedList))
  );
}

export function lacksTheBrand(sql: string): boolean {
  return !isSound(plain(sql), false);
}

/** Those that lack it and have no reason to. */
export function breaches(statements: string[]): string[] {
  const isExcused = (sql: string) =>
    Object.values(EXCEPTIONS)
      .flat()
      .some((it) => it.test(sql));
  return statements
    .filter(lacksTheBrand)
    .map(plain)
    .filter((sql) => !isExcused(sql));
}
