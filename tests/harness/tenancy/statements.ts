/** What each kind of statement must do to stay in its brand. */

import type { DeleteStmt, InsertStmt, SetAssignment, Stmt, UpdateStmt } from "sqlite3-parser";

import { boundKey } from "./conditions.ts";
import {
  checkCtes,
  checkRows,
  checkSelect,
  checkSubqueries,
  placeIn,
  tableSource,
} from "./queries.ts";
import { BRAND } from "./schema.ts";
import { inside, lower, type Scope, type Source } from "./scope.ts";

export function checkStatement(statement: Stmt, scope: Scope, faults: string[]): void {
  switch (statement.type) {
    case "SelectStmt":
      checkSelect(statement.body, scope, faults);
      break;
    case "InsertStmt":
      checkInsert(statement, checkCtes(statement.with, scope, faults), faults);
      break;
    case "UpdateStmt":
    case "DeleteStmt":
      checkChange(statement, checkCtes(statement.with, scope, faults), faults);
      break;
    case "PragmaStmt":
      break;
    default:
      faults.push("it is no SELECT, INSERT, UPDATE or DELETE");
  }
}

function checkChange(statement: UpdateStmt | DeleteStmt, outer: Scope, faults: string[]): void {
  const target = tableSource(statement.tblName);
  const update = statement.type === "UpdateStmt" ? statement : undefined;
  const rows = { target, from: update?.from, where: statement.whereClause };
  const scope = checkRows(rows, outer, faults);
  checkSubqueries([statement], scope, faults);
  checkAssignments(update?.sets ?? [], target, scope, faults);
}

function checkInsert(statement: InsertStmt, outer: Scope, faults: string[]): void {
  const target = { ...tableSource(statement.tblName), isBound: true };
  const body = statement.body.type === "SelectInsertBody" ? statement.body : undefined;
  const values = body ? checkSelect(body.select, outer, faults) : [];

  if (target.table?.isTenant) {
    const index = statement.columns?.map(lower).indexOf("brand_id") ?? -1;
    if (index < 0) faults.push(`the insert into ${target.table.name} does not name brand_id`);
    else if (values[index]?.key !== BRAND) faults.push(wrongValue(target.table.name));
  }

  const scope = inside(outer, [target, { ...target, name: "excluded" }]);
  checkSubqueries([body?.upsert, ...(statement.returning ?? [])], scope, faults);
  for (let upsert = body?.upsert; upsert; upsert = upsert.next) {
    const { doClause } = upsert;
    if (doClause.type === "SetUpsertDo") checkAssignments(doClause.sets, target, scope, faults);
  }
}

/** A row that is the brand's must not be handed to another. */
function checkAssignments(
  sets: readonly SetAssignment[],
  { table }: Source,
  scope: Scope,
  faults: string[],
): void {
  const leavesTheBrand = ({ colNames, expr }: SetAssignment) =>
    colNames.map(lower).includes("brand_id") &&
    (colNames.length > 1 || boundKey(expr, placeIn(scope)) !== BRAND);
  if (table && sets.some(leavesTheBrand)) faults.push(wrongValue(table.name));
}

function wrongValue(table: string): string {
  return `${table}.brand_id is given a value that is not bound to the brand`;
}
