/**
 * `cargo xtask dev`: the worker under `wrangler dev`, with the simulators and the demo's data.
 * With `--once` it stops after the demo. Each run starts empty, since the simulators do.
 */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parseArgs, parseEnv } from "node:util";

import { Api } from "../harness/api.ts";
import { freshSecrets } from "../harness/secrets.ts";
import { openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { MINUTE, systemClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { serveNetwork } from "./loopback.ts";
import { playStory } from "./story.ts";
import { WranglerDev } from "./wrangler.ts";

const USUAL_PORT = 8787;

const { values: flags } = parseArgs({ options: { once: { type: "boolean" } } });
const variables: Record<string, string | undefined> = flags.once
  ? { ENVIRONMENT: "development", ...freshSecrets() }
  : parseEnv(readFileSync(new URL("../../.dev.vars", import.meta.url), "utf8"));

const network = new Network();
const wrangler = await WranglerDev.launch({
  variables,
  simulatorsUrl: await serveNetwork(network),
  preferredPort: flags.once ? undefined : USUAL_PORT,
});
const interrupted = Promise.race(["SIGINT", "SIGTERM", "SIGHUP"].map((s) => once(process, s)));

try {
  const finished = await Promise.race([playDemo().then(() => true), interrupted.then(() => false)]);
  if (!finished) process.exitCode = 1;
  else if (!flags.once) await serveUntilInterrupted();
} catch (error) {
  console.error(`${wrangler.output}\nThe demo failed.`, error);
  process.exitCode = 1;
} finally {
  await wrangler.stop();
}

async function playDemo(): Promise<void> {
  await wrangler.waitUntilHealthy();
  console.log(`Bursar is running on workerd at ${wrangler.url}\n`);

  const anonymous = new Api((path, request) =>
    fetch(wrangler.url + path, { ...request, duplex: "half" }),
  );
  const master = anonymous.as(variables.MASTER_KEY ?? "").with({ "x-brand-id": "1" });
  const paypal = await PayPal.start(network, systemClock, "live");
  await playStory(await openShop({ master, anonymous }, paypal, new BtcPay(network, systemClock)));
  await wrangler.fireCron();

  const [stray] = network.strayCalls;
  if (stray) throw new Error(`The worker called ${stray.url}, which no simulator serves`);
  console.log("\nThe demo passed.");
}

async function serveUntilInterrupted(): Promise<void> {
  console.log(`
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
