/** The worker's D1 database, seen from behind its back: direct SQL, faults and costs. */

import assert from "node:assert/strict";

import type { Answer } from "./api.ts";
import { readMigrations } from "./project.ts";
import type { Runtime } from "./runtime.ts";
import { type DatabaseFault, type SqlValue, type Usage, USAGE_HEADER } from "./wrapper/protocol.ts";

export type Row = Record<string, SqlValue>;

const migrations = readMigrations();

export class Database {
  readonly #runtime: () => Runtime;

  /** Takes a function because a restart replaces the runtime. */
  constructor(runtime: () => Runtime) {
    this.#runtime = runtime;
  }

  async migrate(): Promise<void> {
    for (const migration of migrations) await this.#batch(migration);
  }

  /** Runs again those statements of the migrations that start so, on rows which no fixture has. */
  async backfill(start: string): Promise<void> {
    const statements = migrations.flat().filter((sql) => `\n${sql}`.includes(`\n${start}`));
    assert.notEqual(statements.length, 0, `no migration has ${start}`);
    await this.#batch(statements);
  }

  async query<T = Row>(sql: string, ...params: SqlValue[]): Promise<T[]> {
    const statements = [{ sql, params }];
    return (await this.#runtime().command<T[][]>({ name: "sql", statements })).flat();
  }

  /** Runs them in one round trip, and fails as a whole if one does. */
  batch(statements: { sql: string; params?: SqlValue[] }[]): Promise<Row[][]> {
    return this.#runtime().command({ name: "sql", statements });
  }

  async count(table: string): Promise<number> {
    return (await this.query(`SELECT 1 FROM ${table}`)).length;
  }

  async tables(): Promise<string[]> {
    const rows = await this.query<{ name: string }>(
      `SELECT name FROM sqlite_schema
       WHERE type = 'table' AND name NOT GLOB '_cf_*' AND name NOT GLOB 'sqlite_*'
       ORDER BY name`,
    );
    return rows.map(({ name }) => name);
  }

  /** Every row of every table, once background work has ended. Equal dumps mean no effect. */
  async dump({ except = [] }: { except?: string[] } = {}): Promise<Record<string, Row[]>> {
    await this.#runtime().settle();
    const tables = (await this.tables()).filter((table) => !except.includes(table));
    const rows = await this.#batch(tables.map((table) => `SELECT * FROM ${table}`));
    return Object.fromEntries(tables.map((table, index) => [table, rows[index] ?? []]));
  }

  /** Lasts until the next call or restart. `null` mends D1. */
  async setFault(fault: DatabaseFault | null): Promise<void> {
    await this.#runtime().command({ name: "setFault", fault });
  }

  /** How many calls the present fault has failed, once background work has ended. */
  async faultsFired(): Promise<number> {
    return (await this.#runtime().settle()).faultsFired;
  }

  /** Runs `action` while D1 fails, by default for every write, and checks that it met the fault. */
  async withFault<T>(
    fault: Pick<DatabaseFault, "when"> & Partial<DatabaseFault>,
    action: () => Promise<T>,
  ): Promise<T> {
    const defaults = { on: "write", skip: 0, times: Number.MAX_SAFE_INTEGER } as const;
    await this.setFault({ ...defaults, ...fault });
    try {
      const result = await action();
      assert.notEqual(await this.faultsFired(), 0, "no call to D1 met the fault");
      return result;
    } finally {
      await this.setFault(null);
    }
  }

  /** Runs `action` while every insert into `table` fails, and with it the batch that it is in. */
  async withInsertsRefused<T>(table: string, action: () => Promise<T>): Promise<T> {
    await this.query(
      `CREATE TRIGGER refuse_inserts BEFORE INSERT ON ${table}
       BEGIN SELECT RAISE(ABORT, 'The disk is full.'); END`,
    );
    try {
      return await action();
    } finally {
      await this.#runtime().settle();
      await this.query("DROP TRIGGER refuse_inserts");
    }
  }

  /** Runs `actions` at once, and lets none of them write until all have read and decided. */
  async race<T>(actions: (() => Promise<T>)[]): Promise<T[]> {
    await this.#runtime().settle();
    await this.#runtime().command({ name: "gatherWrites", count: actions.length });
    const results = await Promise.all(actions.map((action) => action()));
    const { writesGathered } = await this.#runtime().settle();
    assert.equal(writesGathered, actions.length, "not every action tried to write");
    return results;
  }

  /** What `action` costs in D1, with the background work that it starts. */
  async measure(action: () => Promise<unknown>): Promise<Usage> {
    const before = await this.#runtime().settle();
    await action();
    const after = await this.#runtime().settle();
    return {
      roundTrips: after.roundTrips - before.roundTrips,
      rowsRead: after.rowsRead - before.rowsRead,
      rowsWritten: after.rowsWritten - before.rowsWritten,
    };
  }

  #batch(sql: string[]): Promise<Row[][]> {
    return this.batch(sql.map((sql) => ({ sql })));
  }
}

/** What one request cost in D1 before it was answered. */
export function usageOf(answer: Answer): Usage {
  return JSON.parse(answer.headers.get(USAGE_HEADER) ?? "") as Usage;
}
