/** Only a table's owner writes it. A module declares its tables in its header: Owns `a`, `b`. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

import { type InsertStmt, parse } from "sqlite3-parser";

import { ROOT } from "../../harness/project.ts";
import { lower } from "../../harness/tenancy/scope.ts";
import { located, type Recorded } from "./recorded.ts";

const SOURCES = "edge/src";

/** It writes the audit entry and the messages of a change in the same batch as the change. */
const APPENDER = "kernel/commit";

export interface Module {
  /** As `money/billing`. */
  name: string;
  owns: string[];
  appendsTo: string[];
}

export function readModules(): Module[] {
  const sources = path.join(ROOT, SOURCES);
  const layers = readdirSync(sources, { withFileTypes: true }).filter((it) => it.isDirectory());
  return layers.flatMap(({ name: layer }) =>
    readdirSync(path.join(sources, layer)).flatMap((entry) => {
      const file = path.join(sources, layer, entry, entry.endsWith(".rs") ? "" : "mod.rs");
      if (entry === "mod.rs" || !existsSync(file)) return [];
      return [declaredBy(`${layer}/${path.basename(entry, ".rs")}`, readFileSync(file, "utf8"))];
    }),
  );
}

export function declaredBy(name: string, source: string): Module {
  const header = (/^(?:\/\/!.*\r?\n)*/.exec(source)?.[0] ?? "").replace(/\s*^\/\/!\s*/gm, " ");
  const listed = (verb: string) =>
    [...header.matchAll(new RegExp(`\\b${verb} \`[^.]*\\.`, "g"))]
      .flatMap(([sentence]) => sentence.match(/`\w+`/g) ?? [])
      .map((quoted) => quoted.slice(1, -1));
  return { name, owns: listed("Owns"), appendsTo: listed("Appends to") };
}

export function wrongDeclarations(modules: Module[], tables: string[]): string[] {
  const ofTables = tables.flatMap((table) => {
    const owners = ownersOf(table, modules);
    if (owners.length === 0) return [`${table} has no owner`];
    return owners.length > 1 ? [`${table} has several owners: ${owners.join(", ")}`] : [];
  });
  const ofModules = modules.flatMap(({ name, owns, appendsTo }) => [
    ...[...owns, ...appendsTo]
      .filter((table) => !tables.includes(table))
      .map((table) => `${name} declares ${table}, which is no table`),
    ...(name !== APPENDER && appendsTo.length > 0
      ? [`${name} appends to others' tables, which only ${APPENDER} may`]
      : []),
  ]);
  return [...ofTables, ...ofModules];
}

export function foreignWrites(statement: Recorded, modules: Module[]): string[] {
  const parsed = parse(statement.sql);
  if (parsed.status === "error") return [located(statement, "it cannot be parsed")];

  const writer = modules.find(({ name }) => isIn(statement.file, name));
  return parsed.root.cmds.flatMap((it) => {
    if (it.type !== "InsertStmt" && it.type !== "UpdateStmt" && it.type !== "DeleteStmt") return [];
    const table = lower(it.tblName.objName);
    const mayAppend = writer?.name === APPENDER && writer.appendsTo.includes(table);
    if (writer?.owns.includes(table)) return [];
    if (mayAppend && it.type === "InsertStmt" && onlyAppends(it)) return [];
    const owner = ownersOf(table, modules)[0] ?? "no module";
    return [located(statement, `it writes ${table}, which ${owner} owns`)];
  });
}

function ownersOf(table: string, modules: Module[]): string[] {
  return modules.filter(({ owns }) => owns.includes(table)).map(({ name }) => name);
}

function isIn(file: string, module: string): boolean {
  return file === `${SOURCES}/${module}.rs` || file.startsWith(`${SOURCES}/${module}/`);
}

function onlyAppends({ orConflict, body }: InsertStmt): boolean {
  let upsert = body.type === "SelectInsertBody" ? body.upsert : undefined;
  while (upsert?.doClause.type === "NothingUpsertDo") upsert = upsert.next;
  return orConflict !== "Replace" && upsert === undefined;
}
