/** Goes through a query and all that are inside it, and notes each tenant table left unbound. */

import {
  type AstNode,
  type CommonTableExpr,
  type Expr,
  type FromClause,
  type OneSelect,
  type QualifiedName,
  type ResultColumn,
  type Select,
  traverse,
  type With,
} from "sqlite3-parser";

import { boundKey, type Place } from "./conditions.ts";
import { bind, readJoins, type SingleTable } from "./joins.ts";
import { type Column, tables } from "./schema.ts";
import { columnName, inside, lower, type Scope, type Source } from "./scope.ts";

/** Of `json_each` and `json_tree`. They hide an outer query's columns of the same names. */
const JSON_COLUMNS = "key value type atom id parent fullkey path"
  .split(" ")
  .map((name) => ({ name, key: undefined }));

/** What a SELECT, an UPDATE and a DELETE have in common. */
interface Rows {
  target?: Source;
  from?: FromClause | undefined;
  where: Expr | undefined;
  aliases?: string[];
}

/** Gives its result columns. One has a key only if all its values are the brand's own. */
export function checkSelect(select: Select, outer: Scope, faults: string[]): Column[] {
  const scope = checkCtes(select.with, outer, faults);
  const arms = [select.select, ...(select.compounds ?? []).map((it) => it.select)];
  const order = select.orderBy ?? [];
  checkSubqueries([select.limit], scope, faults);
  return inCommon(arms.map((arm) => checkArm(arm, order, scope, faults)));
}

function checkArm(arm: OneSelect, order: readonly AstNode[], outer: Scope, faults: string[]) {
  if (arm.type === "SelectValues") {
    checkSubqueries([arm], outer, faults);
    const column = (it: Expr) => ({ name: "", key: boundKey(it, placeIn(outer)) });
    return inCommon(arm.values.map((row) => row.values.map(column)));
  }
  const aliases = arm.columns.flatMap((it) =>
    it.type === "ExprResultColumn" && it.alias ? [lower(it.alias.name)] : [],
  );
  const scope = checkRows({ from: arm.from, where: arm.whereClause, aliases }, outer, faults);
  checkSubqueries([arm, ...order], scope, faults);
  return arm.columns.flatMap((it) => resultColumns(it, scope));
}

/** Gives the scope in which the rest of the statement stands. */
export function checkRows(rows: Rows, outer: Scope, faults: string[]): Scope {
  const joined = readJoins(rows.from, (it) => open(it, outer, faults));
  if (rows.target) joined.sources.unshift(rows.target);
  const scope = inside(outer, joined.sources, rows.aliases);
  bind(joined, rows.where, placeIn(scope));
  for (const source of joined.sources) requireBound(source, faults);
  return scope;
}

/** Leaves out CTEs and derived tables, which stand in another scope and are checked there. */
export function checkSubqueries(
  nodes: readonly (AstNode | undefined)[],
  scope: Scope,
  faults: string[],
): void {
  for (const root of nodes.filter((it) => it !== undefined)) {
    traverse(root, {
      enter(node) {
        if (node.type === "InTableExpr") requireBound(named(node.rhs, scope), faults);
        if (node.type === "Select") checkSelect(node, scope, faults);
        return ["Select", "SelectSelectTable", "With"].includes(node.type) ? "skip" : "continue";
      },
    });
  }
}

/** Gives the scope that has them. */
export function checkCtes(clause: With | undefined, outer: Scope, faults: string[]): Scope {
  return (clause?.ctes ?? []).reduce((scope, cte) => checkCte(cte, scope, faults), outer);
}

function checkCte(cte: CommonTableExpr, outer: Scope, faults: string[]): Scope {
  const rename = (it: Column, index: number) => {
    const name = cte.columns?.[index]?.colName;
    return name ? { ...it, name: lower(name) } : it;
  };
  const withCte = (columns: Column[]): Scope => ({
    ...outer,
    ctes: new Map(outer.ctes).set(lower(cte.tblName), columns.map(rename)),
  });
  if (!cte.select.compounds) return withCte(checkSelect(cte.select, outer, faults));

  // It may be recursive. What its first arm binds stays bound only if every round keeps it so.
  let columns = checkSelect({ ...cte.select, compounds: undefined }, outer, []);
  for (;;) {
    const found: string[] = [];
    const next = inCommon([columns, checkSelect(cte.select, withCte(columns), found)]);
    if (next.every((it, index) => it.key === columns[index]?.key)) {
      faults.push(...found);
      return withCte(columns);
    }
    columns = next;
  }
}

/** Subqueries are only asked for their columns here: their faults are noted once all is bound. */
export function placeIn(scope: Scope): Place {
  return { scope, resultOf: (select) => checkSelect(select, scope, []) };
}

export function tableSource(name: QualifiedName): Source {
  const table = tables().get(lower(name.objName));
  const columns = table?.columns ?? [];
  return { name: lower(name.alias ?? name.objName), table, columns, isBound: false };
}

function named(name: QualifiedName, scope: Scope): Source {
  const columns = name.dbName ? undefined : scope.ctes.get(lower(name.objName));
  return columns ? { name: lower(name.objName), columns, isBound: true } : tableSource(name);
}

function open(table: SingleTable, scope: Scope, faults: string[]): Source {
  const alias = table.alias && lower(table.alias.name);
  if (table.type === "SelectSelectTable") {
    return { name: alias, columns: checkSelect(table.select, scope, faults), isBound: true };
  }
  const source = named(table.tblName, scope);
  const isFunction = table.type === "TableCallSelectTable" && source.columns.length === 0;
  const columns = isFunction ? JSON_COLUMNS : source.columns;
  return { ...source, name: alias ?? source.name, columns };
}

function requireBound({ name, table, isBound }: Source, faults: string[]): void {
  if (!table?.isTenant || isBound) return;
  const alias = name === undefined || name === table.name ? "" : ` (as ${name})`;
  faults.push(`${table.name}${alias} is not bound to the brand`);
}

function resultColumns(result: ResultColumn, scope: Scope): Column[] {
  if (result.type === "ExprResultColumn") {
    const name = result.alias ? lower(result.alias.name) : (columnName(result.expr) ?? "");
    return [{ name, key: boundKey(result.expr, placeIn(scope)) }];
  }
  return scope.sources
    .filter((it) => result.type === "StarResultColumn" || it.name === lower(result.table))
    .flatMap(({ columns, isBound }) => (isBound ? columns : columns.map(withoutKey)));
}

/** The columns of the first, each with its key only if all the others have it too. */
function inCommon([first = [], ...others]: Column[][]): Column[] {
  return first.map((column, index) =>
    others.every((it) => it[index]?.key === column.key) ? column : withoutKey(column),
  );
}

function withoutKey({ name }: Column): Column {
  return { name, key: undefined };
}
