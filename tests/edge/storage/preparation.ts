/** Has D1 compile statements without running them. */

import { tokenize, tokenName } from "sqlite3-parser";

import type { Database } from "../../harness/database.ts";
import { BRAND_PLACEHOLDER, located, type Recorded } from "./recorded.ts";

/** Those that D1 refuses. A batch fails as a whole, so one that does is tried again in halves. */
export async function unprepared(db: Database, statements: Recorded[]): Promise<string[]> {
  const [first] = statements;
  if (!first) return [];
  try {
    await db.batch(statements.map(({ sql }) => explained(sql)));
    return [];
  } catch (error) {
    if (statements.length === 1) return [located(first, String(error))];
    const half = Math.ceil(statements.length / 2);
    return [
      ...(await unprepared(db, statements.slice(0, half))),
      ...(await unprepared(db, statements.slice(half))),
    ];
  }
}

/** D1 refuses a statement that is given more values than it has places for, or fewer. */
export function wrongArity(statement: Recorded): string[] {
  const places = explained(statement.sql.replaceAll(BRAND_PLACEHOLDER, "0")).params.length;
  const problem = `it takes ${String(places)} values, and is given ${String(statement.values)}`;
  return places === statement.values ? [] : [located(statement, problem)];
}

/** D1 takes no named parameter, and wants a value for each number up to the highest. */
function explained(sql: string): { sql: string; params: null[] } {
  let count = 0;
  const words = [...tokenize(sql, { emitTrivia: true })].map(({ type, text }) => {
    if (tokenName(type) !== "VARIABLE" || !text.startsWith("?")) return text;
    const number = text === "?" ? count + 1 : Number(text.slice(1));
    count = Math.max(count, number);
    return `?${number}`;
  });
  if (words.includes(BRAND_PLACEHOLDER)) count += 1;
  const numbered = words.map((word) => (word === BRAND_PLACEHOLDER ? `?${count}` : word));
  return { sql: `EXPLAIN QUERY PLAN ${numbered.join("")}`, params: Array<null>(count).fill(null) };
}
