/** What the names in a query stand for, found as SQLite finds them. */

import type { Expr, Name } from "sqlite3-parser";

import type { Column, Key, Table } from "./schema.ts";

/** One reference to a table, a view, a CTE, a derived table or a table-valued function. */
export interface Source {
  /** Its alias, or else its own name. */
  name: string | undefined;
  /** Only for a table or a view. */
  table?: Table;
  columns: Column[];
  /** Whether its rows are known to be the brand's. Only then do its columns' keys count. */
  isBound: boolean;
  /** Whether an outer join can put nulls in the place of its row. */
  isOptional?: boolean;
}

export interface Scope {
  outer?: Scope;
  sources: Source[];
  /** The names of its result columns, which hide the columns of an outer query. */
  aliases?: string[];
  ctes: ReadonlyMap<string, Column[]>;
  /** Whether a parameter, such as `?1`, may be taken for the brand. */
  isBrand: (parameter: string) => boolean;
}

export interface Reference {
  source: Source;
  key: Key | undefined;
}

/** SQLite ignores the case of names, even of quoted ones. */
export function lower(name: Name): string {
  return name.text.toLowerCase();
}

export function inside(outer: Scope, sources: Source[], aliases: string[] = []): Scope {
  return { ...outer, outer, sources, aliases };
}

/** The column that `expr` is, if it is one. */
export function columnName(expr: Expr): string | undefined {
  if (expr.type === "QualifiedExpr") return lower(expr.column);
  return expr.type === "Id" ? expr.name.toLowerCase() : undefined;
}

export function resolve(expr: Expr, innermost: Scope): Reference | undefined {
  const name = columnName(expr);
  if (name === undefined) return undefined;
  const qualifier = expr.type === "QualifiedExpr" ? lower(expr.table) : undefined;

  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
    for (const source of scope.sources) {
      if (qualifier !== undefined && qualifier !== source.name) continue;
      const column = source.columns.find((it) => it.name === name) ?? rowid(source, name);
      if (column) return { source, key: column.key };
    }
    if (qualifier === undefined && scope.aliases?.includes(name)) return undefined;
  }
  return undefined;
}

function rowid({ table }: Source, name: string): Column | undefined {
  if (name !== "rowid" || !table || table.isView) return undefined;
  return { name, key: table.isTenant ? `${table.name}.rowid` : undefined };
}
