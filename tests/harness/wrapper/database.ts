/** Stands between the worker and D1: counts round trips, fails them, and lines writes up to race. */

import { waitFor } from "./clock.ts";
import type { DatabaseFault, Totals, Usage } from "./protocol.ts";

interface QueryResult {
  results?: unknown[];
  meta?: { rows_read?: number; rows_written?: number };
}

export interface D1Statement {
  bind(...values: unknown[]): D1Statement;
}

export interface D1Database {
  prepare(sql: string): D1Statement;
  batch(statements: D1Statement[]): Promise<QueryResult[]>;
  exec(sql: string): Promise<unknown>;
}

type Call = (...args: unknown[]) => Promise<unknown>;

const STATEMENT_CALLS = ["first", "run", "all", "raw"];
const WRITE = /\b(INSERT|REPLACE)\b[\s\w]*\bINTO\b|\bUPDATE\b[\s\w]*\bSET\b|\bDELETE\s+FROM\b/i;

export const noUsage = (): Usage => ({ roundTrips: 0, rowsRead: 0, rowsWritten: 0 });
export const totals: Totals = { ...noUsage(), faultsFired: 0, writesGathered: 0 };
/** Every text of SQL that the worker has prepared. */
export const prepared = new Set<string>();
const sqlOf = new WeakMap<D1Statement, string>();
let fault: DatabaseFault | null = null;
let writesToGather = 0;

export function setFault(next: DatabaseFault | null): void {
  fault = next;
  totals.faultsFired = 0;
}

export function gatherWrites(count: number): void {
  writesToGather = count;
  totals.writesGathered = 0;
}

/** A view of `database` for one request, which adds what it costs to `usage`. */
export function observe(database: D1Database, usage: Usage): D1Database {
  const observeStatement = (statement: D1Statement, sql: string): D1Statement => {
    const calls = statement as unknown as Record<string, Call>;
    for (const name of STATEMENT_CALLS) {
      const call = calls[name]?.bind(statement);
      if (call) calls[name] = (...args) => roundTrip([sql], usage, () => call(...args));
    }
    const bind = statement.bind.bind(statement);
    statement.bind = (...values) => observeStatement(bind(...values), sql);
    sqlOf.set(statement, sql);
    return statement;
  };

  const view: D1Database = {
    prepare: (sql) => {
      prepared.add(sql);
      return observeStatement(database.prepare(sql), sql);
    },
    exec: (sql) => roundTrip([sql], usage, () => database.exec(sql)),
    batch: (statements) => {
      const sql = statements.map((statement) => sqlOf.get(statement) ?? "");
      return roundTrip(sql, usage, () => database.batch(statements));
    },
  };
  // workers-rs recognises a binding by the name of its constructor.
  return Object.assign(view, { constructor: database.constructor });
}

async function roundTrip<T>(sql: string[], usage: Usage, call: () => Promise<T>): Promise<T> {
  const kind = sql.some((statement) => WRITE.test(statement)) ? "write" : "read";
  for (const counter of [usage, totals]) counter.roundTrips += 1;

  if (kind === "write" && totals.writesGathered < writesToGather) {
    totals.writesGathered += 1;
    await waitFor(() => totals.writesGathered >= writesToGather);
  }

  const failure = takeFault(kind);
  if (failure === "before") throw connectionLost();
  const answer = await call();
  if (failure === "after") throw connectionLost();

  for (const result of [answer].flat() as (QueryResult | null)[]) {
    for (const counter of [usage, totals]) {
      counter.rowsRead += result?.meta?.rows_read ?? 0;
      counter.rowsWritten += result?.meta?.rows_written ?? 0;
    }
  }
  return answer;
}

function takeFault(kind: DatabaseFault["on"]): DatabaseFault["when"] | undefined {
  if (fault?.on !== kind || totals.faultsFired >= fault.times) return undefined;
  if (fault.skip > 0) {
    fault.skip -= 1;
    return undefined;
  }
  totals.faultsFired += 1;
  fault.skip = fault.gaps?.[totals.faultsFired % fault.gaps.length] ?? 0;
  return fault.when;
}

/** The error that D1 gives when it cannot say whether a call was carried out. */
function connectionLost(): Error {
  const cause = new Error("Network connection lost.");
  return new Error(`D1_ERROR: ${cause.message}`, { cause });
}
