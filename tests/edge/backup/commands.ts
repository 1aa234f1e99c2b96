/** The commands of docs/operations.md, run with `--local` on a folder where workerd keeps D1. */

import { execFile } from "node:child_process";
import { copyFile, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

import { ROOT } from "../../harness/project.ts";

const WRANGLER = path.join(ROOT, "node_modules/wrangler/bin/wrangler.js");
export const RESTORE = path.join(ROOT, "deploy/restore.ts");

export function node(cwd: string, ...args: string[]) {
  const quiet = { WRANGLER_SEND_METRICS: "false", WRANGLER_HIDE_BANNER: "true" };
  const env = { ...process.env, ...quiet, CLOUDFLARE_CF_FETCH_ENABLED: "false" };
  return promisify(execFile)(process.execPath, args, { cwd, env, maxBuffer: Infinity });
}

export function exportDatabase(storage: string): Promise<string> {
  return inProject(storage, async (folder, d1) => {
    await d1("export", "DB", "--output", "backup.sql");
    return readFile(path.join(folder, "backup.sql"), "utf8");
  });
}

/** Empties the database and loads `backup`. `asItIs` leaves out deploy/restore.ts. */
export function restore(storage: string, backup: string, { asItIs = false, migrate = false } = {}) {
  return inProject(storage, async (folder, d1) => {
    await rm(path.join(storage, "d1"), { recursive: true, force: true });
    await writeFile(path.join(folder, "backup.sql"), backup);
    if (!asItIs) await node(folder, RESTORE, "backup.sql", "restore.sql");
    await d1("execute", "DB", "--file", asItIs ? "backup.sql" : "restore.sql");
    if (migrate) await d1("migrations", "apply", "DB");
  });
}

/** `d1 export` has no `--persist-to`, so this makes a project whose own state is `storage`. */
async function inProject<T>(
  storage: string,
  action: (folder: string, d1: (...args: string[]) => Promise<unknown>) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), "bursar-backup-"));
  try {
    await mkdir(path.join(folder, ".wrangler/state"), { recursive: true });
    await symlink(storage, path.join(folder, ".wrangler/state/v3"));
    await symlink(path.join(ROOT, "edge"), path.join(folder, "edge"));
    await copyFile(path.join(ROOT, "wrangler.toml"), path.join(folder, "wrangler.toml"));
    return await action(folder, (...args) => node(folder, WRANGLER, "d1", ...args, "--local"));
  } finally {
    await rm(folder, { recursive: true });
  }
}
