/** The SQLite file behind a local D1, for what D1 itself refuses or is too slow for. */

import { readdir } from "node:fs/promises";
import path from "node:path";
import type { DatabaseSync } from "node:sqlite";

export const DATABASE_FOLDER = "d1/miniflare-D1DatabaseObject";

/** Whether a file holds a Durable Object or a value of KV, and not workerd's own records. */
export const isOfAnObject = (name: string) => /^[0-9a-f]{64}/.test(name);

export type FileAction<T> = (database: DatabaseSync) => T;

export async function withDatabaseFile<T>(storage: string, action: FileAction<T>): Promise<T> {
  // Loaded late, because Node warns that the module is experimental.
  const sqlite = await import("node:sqlite");
  const folder = path.join(storage, DATABASE_FOLDER);
  const file = (await readdir(folder)).find((name) => /^[0-9a-f]{64}\.sqlite$/.test(name));
  if (!file) throw new Error(`There is no database in ${folder}`);
  const database = new sqlite.DatabaseSync(path.join(folder, file), { timeout: 10_000 });
  try {
    return action(database);
  } finally {
    database.close();
  }
}
