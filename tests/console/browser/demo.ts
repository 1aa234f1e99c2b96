/** The dev kit's install and demo, for as long as a test lasts. */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { openDemo } from "../../../devkit/demo/index.ts";
import { type InstallOptions, startInstall } from "../../../devkit/install.ts";
import type { Lifetime } from "../../harness/bursar.ts";
import { DatabaseTemplate } from "../../harness/template.ts";

export type Demo = Awaited<ReturnType<typeof startDemo>>;

const template = new DatabaseTemplate();

/** With `history`, the shop has had a few months of business. */
export async function startDemo(lifetime: Lifetime, { history = false } = {}) {
  const install = await startEmpty(lifetime);
  return { ...install, shop: await openDemo(install, { history }) };
}

export async function startEmpty(lifetime: Lifetime, variables?: InstallOptions["variables"]) {
  const storage = await mkdtemp(path.join(tmpdir(), "bursar-console-"));
  const isMigrated = await template.copyTo(storage);
  const install = await startInstall({ storage, variables });
  lifetime.after(async () => {
    await install.stop();
    await rm(storage, { recursive: true });
  });
  if (!isMigrated) await template.saveFrom(storage);
  return install;
}
