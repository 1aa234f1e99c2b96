/** Whether a condition keeps a table to the rows of one brand. */

import type { Expr, Select } from "sqlite3-parser";

import { BRAND, type Column, type Key } from "./schema.ts";
import { resolve, type Scope, type Source } from "./scope.ts";

/** Where an expression stands. */
export interface Place {
  scope: Scope;
  /** The result columns of a subquery there. */
  resultOf: (select: Select) => Column[];
}

/** The table that a condition is asked about. */
export interface Question extends Place {
  source: Source;
  /** False where a null may mean that an outer join found no row, in any brand. */
  isNullTheInstall: boolean;
}

const PLANNER_HINTS = ["likelihood", "likely", "unlikely"];
const CHOOSING_AGGREGATES = ["max", "min"];

export function binds(condition: Expr, question: Question): boolean {
  const expr = bare(condition);
  const isBrandColumn = (it: Expr) => ownKey(it, question) === BRAND;
  switch (expr.type) {
    case "BinaryExpr": {
      const { left, op, right } = expr;
      if (op === "And") return binds(left, question) || binds(right, question);
      if (op === "Or") return binds(left, question) && binds(right, question);
      if (op === "Equals") return equates(left, right, question) || equates(right, left, question);
      return (
        op === "Is" &&
        question.isNullTheInstall &&
        isBrandColumn(left) &&
        (right.type === "NullLiteral" || boundKey(right, question) === BRAND)
      );
    }
    case "IsNullExpr":
      return question.isNullTheInstall && isBrandColumn(expr.expr);
    case "InListExpr": {
      // The audit log has the install's own entries under brand 0.
      const brands = expr.rhs?.filter((it) => it.type !== "NumericLiteral" || it.value !== "0");
      return (
        !expr.not &&
        isBrandColumn(expr.lhs) &&
        brands?.length === 1 &&
        brands.every((it) => boundKey(it, question) === BRAND)
      );
    }
    case "InSelectExpr":
      return !expr.not && isChosenBy(expr.lhs, expr.rhs, question);
    default:
      return false;
  }
}

/** The key of which `value` is known to be one of the brand's own. For `BRAND`, it is the brand. */
export function boundKey(value: Expr, place: Place): Key | undefined {
  const expr = bare(value);
  if (expr.type === "VariableExpr") return place.scope.isBrand(expr.name) ? BRAND : undefined;
  if (expr.type === "SubqueryExpr") return place.resultOf(expr.select)[0]?.key;
  if (expr.type === "FunctionCallExpr") {
    const [argument, ...others] = expr.args ?? [];
    const chooses = CHOOSING_AGGREGATES.includes(expr.name.name.toLowerCase());
    return chooses && argument && others.length === 0 ? boundKey(argument, place) : undefined;
  }
  const reference = resolve(expr, place.scope);
  return reference?.source.isBound ? reference.key : undefined;
}

function equates(own: Expr, other: Expr, question: Question): boolean {
  const value = bare(other);
  if (value.type === "SubqueryExpr") return isChosenBy(own, value.select, question);

  const values = elements(value);
  return elements(own).some((column, index) => {
    const [key, it] = [ownKey(column, question), values[index]];
    if (key === undefined || !it || key !== boundKey(it, question)) return false;
    const origin = resolve(bare(it), question.scope)?.source;
    const isJoin = origin !== undefined && question.scope.sources.includes(origin);
    return key === BRAND || !isJoin;
  });
}

function isChosenBy(own: Expr, select: Select, question: Question): boolean {
  return elements(own).some((column, index) => {
    const key = ownKey(column, question);
    return key !== undefined && key === question.resultOf(select)[index]?.key;
  });
}

/** The key that `expr` holds, if it is a column of the table in question. */
function ownKey(expr: Expr, { scope, source }: Question): Key | undefined {
  const reference = resolve(bare(expr), scope);
  return reference?.source === source ? reference.key : undefined;
}

/** The parts of a row value such as `(a, b)`. Anything else is its own only part. */
function elements(value: Expr): readonly Expr[] {
  const expr = bare(value);
  return expr.type === "ParenthesizedExpr" ? expr.exprs : [expr];
}

/** Without what leaves its value as it is. */
function bare(expr: Expr): Expr {
  let inner: Expr | undefined;
  if (expr.type === "UnaryExpr" && expr.op === "Positive") inner = expr.expr;
  if (expr.type === "ParenthesizedExpr" && expr.exprs.length === 1) inner = expr.exprs[0];
  if (expr.type === "FunctionCallExpr" && PLANNER_HINTS.includes(expr.name.name.toLowerCase())) {
    inner = expr.args?.[0];
  }
  return inner ? bare(inner) : expr;
}
