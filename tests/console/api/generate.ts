/** The files that follow from the worker's OpenAPI description, and what each should hold. */

import path from "node:path";

import openapiTS, { astToString } from "openapi-typescript";
import { format, resolveConfig } from "prettier";

import { ROOT } from "../../harness/project.ts";

const NOTICE = "// Made by `cargo xtask openapi` from the worker's routes. Do not edit.\n\n";

interface Operation {
  operationId: string;
  "x-access": string;
  "x-audited"?: boolean;
  parameters?: { name: string }[];
}

interface Description {
  paths: Record<string, Record<string, Operation>>;
}

/** Each file's contents, by its full path. */
export async function generate(description: string, forApps: string): Promise<Map<string, string>> {
  const parsed = JSON.parse(description) as Description;
  const types = await openapiTS(description, { defaultNonNullable: false });
  const sources = {
    "docs/openapi.json": JSON.stringify(parsed, null, 2),
    "desktop/ui/src/api/generated/schema.ts": NOTICE + astToString(types),
    "sdk/src/generated/schema.ts":
      NOTICE + astToString(await openapiTS(forApps, { defaultNonNullable: false })),
    "desktop/ui/src/api/generated/operations.ts": NOTICE + operationTable(parsed),
  };
  const files = new Map<string, string>();
  for (const [name, source] of Object.entries(sources)) {
    const filepath = path.join(ROOT, name);
    files.set(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}

/** What the client needs at run time to call an operation by its id. */
function operationTable({ paths }: Description): string {
  const rows = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [
      operation.operationId,
      {
        method: method.toUpperCase(),
        path,
        access: operation["x-access"],
        isAudited: operation["x-audited"],
        isForBrand: operation.parameters?.some(({ name }) => name === "X-Brand-Id") ?? false,
      },
    ]),
  );
  return `export const OPERATIONS = ${JSON.stringify(Object.fromEntries(rows))} as const;`;
}
