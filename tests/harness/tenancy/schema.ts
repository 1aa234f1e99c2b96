/** The tables and views that the migrations leave, so that a new one is covered from its start. */

import type { DatabaseSync } from "node:sqlite";

import { readMigrations } from "../project.ts";

/** A column whose values are unique across all brands, as `table.column`. */
export type Key = string;

export const BRAND: Key = "brands.id";

export interface Column {
  name: string;
  /** The key whose values it holds, as that key itself or as a foreign key to it. */
  key: Key | undefined;
}

export interface Table {
  name: string;
  isView: boolean;
  /** Whether it has a `brand_id`. */
  isTenant: boolean;
  columns: Column[];
}

let known: Map<string, Table> | undefined;

/** By name, in lower case. */
export function tables(): Map<string, Table> {
  return (known ??= readTables());
}

function readTables(): Map<string, Table> {
  // Loading it prints a warning, which whoever checks no SQL is spared.
  const db = new (process.getBuiltinModule("node:sqlite").DatabaseSync)(":memory:");
  for (const statement of readMigrations().flat()) db.exec(statement);

  const names = (type: string) =>
    list(
      db,
      "SELECT lower(name) FROM sqlite_schema WHERE type = ? AND name NOT GLOB 'sqlite_*'",
      type,
    );
  const views = names("view");
  const found = new Map(
    [...names("table"), ...views].map((name) => {
      const columns = columnsOf(db, name);
      const isTenant = columns.some((it) => it.name === "brand_id");
      return [name, { name, isView: views.includes(name), isTenant, columns }];
    }),
  );
  db.close();
  return found;
}

/** SQLite tells which table's column stands behind each column of a view. */
function columnsOf(db: DatabaseSync, relation: string): Column[] {
  return db
    .prepare(`SELECT * FROM "${relation}"`)
    .columns()
    .map(({ name, table, column }) => ({
      name: name.toLowerCase(),
      key: table && column ? keyOf(db, table, column) : undefined,
    }));
}

function keyOf(db: DatabaseSync, table: string, column: string): Key | undefined {
  const own = `${table}.${column}`.toLowerCase();
  if (own === BRAND || column.toLowerCase() === "brand_id") return BRAND;

  const parent = db
    .prepare(
      `SELECT f."table", coalesce(f."to", (SELECT name FROM pragma_table_info(f."table") WHERE pk))
       FROM pragma_foreign_key_list(?1) f GROUP BY f.id HAVING count(*) = 1 AND f."from" = ?2`,
    )
    .get(table, column);
  if (parent) {
    const key = keyOf(db, ...(Object.values(parent) as [string, string]));
    // Only `brand_id` says whose a row is. Another reference to a brand may be to any.
    return key === BRAND ? undefined : key;
  }

  // The rows that point to one of the install's own can be of any brand.
  const columns = list(db, "SELECT lower(name) FROM pragma_table_xinfo(?)", table);
  return columns.includes("brand_id") && uniqueColumns(db, table).includes(column)
    ? own
    : undefined;
}

/** Those that are unique by themselves, and in the whole table. */
function uniqueColumns(db: DatabaseSync, table: string): string[] {
  return list(
    db,
    `SELECT min(name) FROM pragma_table_info(?1) WHERE pk HAVING count(*) = 1
     UNION
     SELECT min(c.name) FROM pragma_index_list(?1) i, pragma_index_info(i.name) c
     WHERE i."unique" AND NOT i.partial GROUP BY i.name HAVING count(*) = 1`,
    table,
  );
}

function list(db: DatabaseSync, sql: string, parameter: string): string[] {
  const rows = db.prepare(sql).all(parameter);
  return rows.map((row) => String(Object.values(row)[0]));
}
