/** Turns an export of the database into the file that restores it. It calls nobody. */

import { open, readFile, rm } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";

import { Failure, runCommand } from "./failure.ts";
import { loadable } from "./loadable.ts";

await runCommand(async () => {
  const [exportFile, output, ...extra] = process.argv.slice(2);
  if (!exportFile || !output || extra.length > 0) {
    throw new Failure("usage: node deploy/restore.ts EXPORT.sql NEW-FILE.sql");
  }

  // Only ever a new file, so that swapping the arguments cannot destroy the backup.
  const file = await open(output, "wx", 0o600);
  try {
    await pipeline(async function* () {
      yield* loadable(exportFile);
      yield await readFile(path.join(import.meta.dirname, "after-rewind.sql"), "utf8");
    }, file.createWriteStream());
  } catch (error) {
    await rm(output);
    throw error;
  }
  console.log(`Load ${output} into an empty database, with \`wrangler d1 execute --file\`.`);
});
