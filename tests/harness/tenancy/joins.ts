/** The tables of a FROM clause, and which of them its conditions and the WHERE clause bind. */

import type { Expr, FromClause, JoinedSelectTable, SelectTable } from "sqlite3-parser";

import { binds, type Place } from "./conditions.ts";
import { BRAND } from "./schema.ts";
import { lower, type Source } from "./scope.ts";

/** Bits of the parser's `joinType`. A full join has both. */
const KEEPS_LEFT = 8;
const KEEPS_RIGHT = 16;

export type SingleTable = Exclude<SelectTable, { type: "SubSelectTable" }>;

export interface Joined {
  sources: Source[];
  /** Each says whether one ON or USING binds a source. */
  restrictions: ((source: Source, place: Place) => boolean)[];
}

export function readJoins(from: FromClause | undefined, open: (it: SingleTable) => Source): Joined {
  const read = (table: SelectTable): Joined =>
    table.type === "SubSelectTable"
      ? readJoins(table.from, open)
      : { sources: [open(table)], restrictions: [] };

  const first = from?.select ? read(from.select) : { sources: [], restrictions: [] };
  return (from?.joins ?? []).reduce((left, it) => join(left, read(it.table), it), first);
}

function join(left: Joined, right: Joined, { operator, constraint }: JoinedSelectTable): Joined {
  const kind = operator.type === "TypedJoinJoinOperator" ? (operator.joinType ?? 0) : 0;
  const [keepsLeft, keepsRight] = [(kind & KEEPS_LEFT) !== 0, (kind & KEEPS_RIGHT) !== 0];
  const sources = [...left.sources, ...right.sources];

  // An outer join keeps the rows of one side whatever its condition says.
  const restricted = [...(keepsLeft ? [] : left.sources), ...(keepsRight ? [] : right.sources)];
  const alreadyOptional = sources.filter((it) => it.isOptional);
  if (keepsLeft) for (const source of right.sources) source.isOptional = true;
  if (keepsRight) for (const source of left.sources) source.isOptional = true;

  const restriction = (source: Source, place: Place) => {
    if (!constraint || !restricted.includes(source)) return false;
    if (constraint.type === "OnJoinConstraint") {
      const isNullTheInstall = !alreadyOptional.includes(source);
      return binds(constraint.expr, { ...place, source, isNullTheInstall });
    }
    return constraint.columns.some((name) => sharesTheBrand(source, lower(name), [left, right]));
  };
  return { sources, restrictions: [...left.restrictions, ...right.restrictions, restriction] };
}

/** USING compares the first column of that name on each side. */
function sharesTheBrand(source: Source, name: string, sides: Joined[]): boolean {
  const column = (it: Source) => it.columns.find((column) => column.name === name);
  const pair = sides.map((side) => side.sources.find(column));
  return (
    pair.includes(source) &&
    pair.every((it) => it && column(it)?.key === BRAND) &&
    pair.some((it) => it?.isBound)
  );
}

/** Marks the sources that are bound. One can bind the next, so it goes on until none is added. */
export function bind(joined: Joined, where: Expr | undefined, place: Place): void {
  const isRestricted = (source: Source) =>
    (where && binds(where, { ...place, source, isNullTheInstall: !source.isOptional })) ||
    joined.restrictions.some((restricts) => restricts(source, place));

  const next = () => joined.sources.find((it) => !it.isBound && isRestricted(it));
  for (let source = next(); source; source = next()) source.isBound = true;
}
