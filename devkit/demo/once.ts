/** `--once`: plays the demo's story on throwaway state, as a check that the worker is in order. */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { startInstall } from "../install.ts";
import { openDemo } from "./index.ts";
import { playSignIn, playStory } from "./story.ts";

export async function playOnce(): Promise<void> {
  const storage = await mkdtemp(path.join(tmpdir(), "bursar-demo-"));
  const install = await startInstall({ storage });
  try {
    console.log(`Bursar is running on workerd at ${install.url}\n`);
    await playStory(await openDemo(install));
    await playSignIn(install);
    await install.runJobs();
    const [stray] = install.network.strayCalls;
    if (stray) throw new Error(`The worker called ${stray.url}, which no simulator serves`);
    console.log("\nThe demo passed.");
  } finally {
    await install.stop();
    await rm(storage, { recursive: true });
  }
}
