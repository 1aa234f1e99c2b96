/**
 * Rewrites what `wrangler d1 export` gives so that it loads. An export has each row as one line,
 * whatever is in it, and three kinds of text then break the load:
 *
 * - long text, since D1 refuses a statement above 100 KB and a stored delivery can be ten times that;
 * - "BEGIN TRANSACTION", which wrangler refuses or cuts out, even inside quotes;
 * - NUL, at which SQLite stops reading.
 *
 * Such text goes into a scratch table in hexadecimal pieces, and its row takes it from there.
 */

import { createReadStream } from "node:fs";

import { Failure } from "./failure.ts";

const ROW_BYTES = 90_000;
/** D1 has 100 columns at most, so a row fits once it has no text that is longer than this. */
const TEXT_BYTES = 800;
/** A character can take 8 hexadecimal digits. */
const PIECE = /[^]{1,10000}/gu;
const QUOTED = /"[^"]*"|'[^']*(?:''[^']*)*'/g;
const SCRATCH = "restore_pieces";

export async function* loadable(exportFile: string): AsyncGenerator<string> {
  yield `CREATE TABLE ${SCRATCH} (value INTEGER, place INTEGER, text TEXT);\n`;
  let hasTriggers = false;
  let last = "";
  for await (const line of lines(exportFile)) {
    yield line.startsWith('INSERT INTO "') ? safeRow(line) : `${line}\n`;
    hasTriggers ||= line.startsWith("CREATE TRIGGER audit_entries_");
    last = line.trim() || last;
  }
  // The triggers come after all the rows.
  if (!hasTriggers || !last.endsWith(";")) {
    throw new Failure(`${exportFile} is cut short, or is not a whole export of Bursar's database.`);
  }
  yield `DROP TABLE ${SCRATCH};\n`;
}

function safeRow(row: string): string {
  const isTooLong = Buffer.byteLength(row) > ROW_BYTES;
  const pieces: string[] = [];
  const rest = row.replace(QUOTED, (quoted, position: number) => {
    const isLong = isTooLong && Buffer.byteLength(quoted) > TEXT_BYTES;
    if (!isLong && !quoted.includes("BEGIN TRANSACTION") && !quoted.includes("\0")) return quoted;
    const text = quoted.slice(1, -1).replaceAll("''", "'");
    for (const piece of text.match(PIECE) ?? []) {
      const cast = `CAST(X'${Buffer.from(piece).toString("hex")}' AS TEXT)`;
      pieces.push(`INSERT INTO ${SCRATCH} VALUES (${position}, ${pieces.length}, ${cast});\n`);
    }
    return `(SELECT group_concat(text, '' ORDER BY place) FROM ${SCRATCH} WHERE value = ${position})`;
  });
  return pieces.length > 0 ? `${pieces.join("")}${rest}\nDELETE FROM ${SCRATCH};\n` : `${row}\n`;
}

/** Not `readline`, which also ends a line at separators that a player's name can have. */
async function* lines(file: string): AsyncGenerator<string> {
  let unfinished = "";
  for await (const chunk of createReadStream(file, "utf8") as AsyncIterable<string>) {
    const parts = (unfinished + chunk).split("\n");
    unfinished = parts.pop() ?? "";
    yield* parts;
  }
  yield unfinished;
}
