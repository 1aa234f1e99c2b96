/** The files of an empty, migrated D1. Copying them is far quicker than migrating for each test. */

import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";

import { DATABASE_FOLDER, isOfAnObject } from "./database-file.ts";

export class DatabaseTemplate {
  #files: { name: string; content: Buffer }[] | undefined;

  /** D1 must be idle. */
  async saveFrom(storage: string): Promise<void> {
    const folder = path.join(storage, DATABASE_FOLDER);
    const names = (await readdir(folder)).filter(
      (name) => isOfAnObject(name) && !name.endsWith("-shm"),
    );
    this.#files = await Promise.all(
      names.map(async (name) => ({ name, content: await readFile(path.join(folder, name)) })),
    );
  }

  /** False if none has been saved yet. */
  async copyTo(storage: string): Promise<boolean> {
    if (!this.#files) return false;
    const folder = path.join(storage, DATABASE_FOLDER);
    await mkdir(folder, { recursive: true });
    for (const { name, content } of this.#files) await writeFile(path.join(folder, name), content);
    return true;
  }
}
