/**
 * `cargo xtask dev`: the worker under `wrangler dev`, with the simulators and the demo's data.
 * With `--once` it stops after the demo. Each run starts empty, since the simulators do.
 */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parseArgs, parseEnv } from "node:util";

import { MINUTE } from "../simulators/clock.ts";
import { DEMO_ACCOUNTS } from "./operators.ts";
import { startDemo } from "./stack.ts";
import { playSignIn, playStory } from "./story.ts";

const USUAL_PORT = 8787;

const { values: flags } = parseArgs({ options: { once: { type: "boolean" } } });
const interrupted = Promise.race(["SIGINT", "SIGTERM", "SIGHUP"].map((s) => once(process, s)));
const readDevVars = () =>
  parseEnv(readFileSync(new URL("../../.dev.vars", import.meta.url), "utf8"));
const demo = await startDemo(
  flags.once ? {} : { variables: readDevVars(), preferredPort: USUAL_PORT, history: true },
);
const { wrangler, network } = demo;

try {
  const finished = await Promise.race([playDemo().then(() => true), interrupted.then(() => false)]);
  if (!finished) process.exitCode = 1;
  else if (!flags.once) await serveUntilInterrupted();
} catch (error) {
  console.error(`${wrangler.output}\nThe demo failed.`, error);
  process.exitCode = 1;
} finally {
  await demo.stop();
}

async function playDemo(): Promise<void> {
  console.log(`Bursar is running on workerd at ${wrangler.url}\n`);

  await playStory(demo.shop);
  await playSignIn(demo);
  await wrangler.fireCron();

  const [stray] = network.strayCalls;
  if (stray) throw new Error(`The worker called ${stray.url}, which no simulator serves`);
  console.log("\nThe demo passed.");
}

async function serveUntilInterrupted(): Promise<void> {
  const accounts = Object.values(DEMO_ACCOUNTS).map(
    ({ email, note = "" }) => `  ${email.padEnd(22)}${note}`,
  );
  console.log(`
Sign in at ${wrangler.url}/admin, with no password, as one of:

${accounts.join("\n")}

PayPal and BTCPay are simulated, and the data lasts until you stop with Ctrl-C. Try:

  . ./.dev.vars
  bursar() { curl -s -H "Authorization: Bearer $MASTER_KEY" -H "X-Brand-Id: 1" "${wrangler.url}$1"; }
  bursar /api/v1/entitlements/player-1
  bursar /api/v1/admin/webhooks
  bursar /openapi.json
`);
  wrangler.showOutput();
  setInterval(() => void wrangler.fireCron().catch(console.error), MINUTE).unref();
  const crashed = wrangler.ended.then(() => true);
  if (await Promise.race([interrupted.then(() => false), crashed])) {
    throw new Error("wrangler dev ended by itself");
  }
}
