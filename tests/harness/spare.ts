/** Keeps the workerd of the test that has just ended for the one that is about to begin. */

import { mkdtempSync, rmSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { Workerd } from "./workerd.ts";

/** It keeps Node from ending, so it waits only briefly. */
const WAIT_MS = 300;

const root = mkdtempSync(path.join(tmpdir(), "bursar-test-"));
process.on("exit", () => {
  rmSync(root, { recursive: true, force: true, maxRetries: 3 });
});

let spare: { workerd: Workerd; timer: NodeJS.Timeout } | undefined;

export function newStorage(): Promise<string> {
  return mkdtemp(path.join(root, "storage-"));
}

export function removeStorage(storage: string): Promise<void> {
  return rm(storage, { recursive: true });
}

/** A process with nothing in its storage, which no other test is using. */
export async function takeWorkerd(): Promise<Workerd> {
  return takeSpare() ?? Workerd.start(await newStorage());
}

/** Takes over the process and its storage. */
export async function releaseWorkerd(workerd: Workerd): Promise<void> {
  if (!workerd.isReusable) return discard(workerd);
  try {
    await workerd.erase();
  } catch (error) {
    await discard(workerd);
    throw error;
  }
  const older = takeSpare();
  spare = { workerd, timer: setTimeout(() => void discard(takeSpare()), WAIT_MS) };
  await discard(older);
}

function takeSpare(): Workerd | undefined {
  const taken = spare;
  spare = undefined;
  clearTimeout(taken?.timer);
  return taken?.workerd;
}

async function discard(workerd: Workerd | undefined): Promise<void> {
  if (!workerd) return;
  await workerd.stop();
  await removeStorage(workerd.storage);
}
