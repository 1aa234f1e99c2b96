/** Starts the dev kit. See docs/dev-kit.md. */

import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs, parseEnv } from "node:util";

import { asLines, freshKeys } from "../deploy/keys.ts";
import { playOnce } from "./demo/once.ts";
import { DEMO_ACCOUNTS } from "./demo/operators.ts";
import { serveKit } from "./front.ts";
import { Kit } from "./kit/index.ts";
import type { World } from "./kit/world.ts";
import { HOST, listen } from "./loopback.ts";
import { ROOT } from "./worker/project.ts";

const USUAL_PORT = 8787;
const USUAL_STATE = path.join(ROOT, ".wrangler/devkit");

try {
  const { values: flags } = parseArgs({
    options: {
      empty: { type: "boolean" },
      sandbox: { type: "boolean" },
      keep: { type: "boolean", default: false },
      state: { type: "string" },
      port: { type: "string" },
      once: { type: "boolean" },
    },
  });
  await (flags.once ? playOnce() : serve(flags));
  process.exit();
} catch (error) {
  console.error("The dev kit stopped:", error instanceof Error ? error.message : error);
  process.exit(1);
}

interface Flags {
  empty?: boolean;
  sandbox?: boolean;
  keep: boolean;
  state?: string;
  port?: string;
}

async function serve(flags: Flags): Promise<void> {
  const interrupted = Promise.race(["SIGINT", "SIGTERM", "SIGHUP"].map((it) => once(process, it)));
  const server = createServer();
  const port = await (flags.port === undefined
    ? listen(server, USUAL_PORT).catch(() => listen(server, 0))
    : listen(server, Number(flags.port)));
  const keep = flags.keep || flags.state !== undefined;
  const folder = keep
    ? path.resolve(flags.state ?? USUAL_STATE)
    : await mkdtemp(path.join(tmpdir(), "bursar-devkit-"));
  let isReady = false;
  const kit = new Kit({
    mode: flags.sandbox ? "sandbox" : flags.empty ? "empty" : "demo",
    url: `http://${HOST}:${port}`,
    folder,
    keep,
    variables: devVars(),
    warn: console.warn,
    // The demo's past would fill the screen, but a worker that will not start says why.
    onLog: (line) => {
      if (isReady || !line.startsWith("{")) console.log(line);
    },
  });
  serveKit(server, kit);
  try {
    console.log("Starting the dev kit…");
    console.log(welcome(await kit.world));
    isReady = true;
    await interrupted;
  } finally {
    await kit.stop();
    if (!keep) await rm(folder, { recursive: true });
  }
}

/** The same file as plain `wrangler dev` reads. Kept data is encrypted under its keys. */
function devVars(): Record<string, string | undefined> {
  const file = path.join(ROOT, ".dev.vars");
  if (!existsSync(file))
    writeFileSync(file, asLines({ ENVIRONMENT: "development", ...freshKeys() }), { mode: 0o600 });
  return parseEnv(readFileSync(file, "utf8"));
}

function welcome({ install: { url }, mode, wasKept, memory, stores }: World): string {
  const accounts = Object.values(DEMO_ACCOUNTS).map(
    ({ email, note = "" }) => `  ${email.padEnd(22)}${note}`,
  );
  const data = { demo: "the demo's data", empty: "no data", sandbox: "no data, as a sandbox" }[
    mode
  ];
  return `
Bursar ${wasKept ? "carries on from kept state, which began" : "has started"} with ${data}. PayPal and BTCPay are simulated.

  export BURSAR=${url}
  export KEY=${memory.appKey}
  export BTCPAY=${stores.main.url}

KEY has the role app, and the master key is in .dev.vars.
Move the clock and play the providers at ${url}/dev
Read the API at ${url}/reference

Sign in at ${url}/admin
with no password, as one of:

${accounts.join("\n")}
`;
}
