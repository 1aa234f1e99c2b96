/** Whether a statement reaches as far as its type says, and no further. */

import { parse, traverse } from "sqlite3-parser";

import { brandFaults, isExcused } from "../../harness/tenancy/check.ts";
import { tables } from "../../harness/tenancy/schema.ts";
import { lower } from "../../harness/tenancy/scope.ts";
import { BRAND_PLACEHOLDER, located, type Recorded } from "./recorded.ts";

export function wrongReach(statement: Recorded): string[] {
  return faultsOf(statement).map((fault) => located(statement, fault));
}

function faultsOf({ reach, sql }: Recorded): string[] {
  if (reach === "across") {
    if (!isExcused(sql)) return ["it works across brands, and gives no reason"];
    return touchesTenantTable(sql) ? [] : ["it is said to work across brands, but touches none"];
  }
  if (isExcused(sql)) return [`its reach is \`${reach}\`, but it says that it works across brands`];
  return brandFaults(sql, (parameter) => reach === "install" || parameter === BRAND_PLACEHOLDER);
}

function touchesTenantTable(sql: string): boolean {
  const parsed = parse(sql);
  const names: string[] = [];
  if (parsed.status === "ok") {
    traverse(parsed.root, { nodes: { QualifiedName: (it) => void names.push(lower(it.objName)) } });
  }
  return names.some((name) => tables().get(name)?.isTenant);
}
