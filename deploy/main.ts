/** Deploys to Cloudflare. `cargo xtask deploy` builds and then runs this; the archive has it too. */

import path from "node:path";
import { parseArgs } from "node:util";

import { Cloudflare } from "./cloudflare.ts";
import { deploy } from "./deploy.ts";
import { runCommand } from "./failure.ts";
import { checkNoSecretIsVariable, readSecrets } from "./secrets.ts";
import { checkPlace, readSettings } from "./settings.ts";

const USAGE = `Creates what is missing on Cloudflare, migrates and deploys. It is safe to run again.

  --dry-run          Check the settings and the bundle, and call nobody
  --config FILE      Use this copy of wrangler.toml, which must stand beside it
  --secrets FILE     NAME=value lines to add. A secret that the worker has is never replaced.
  --operator ADDRESS Print a one-time link to the console, while no sign-in provider is set up
  --location HINT    Where new storage goes: wnam, enam, weur, eeur, apac or oc
  --jurisdiction X   Where it must stay, in place of that: eu or fedramp
  --r2               Add an R2 bucket, for images. Later runs keep it.
  --email            Add Cloudflare's e-mail binding. Later runs keep it.
  --drop-variables   Remove the worker's variables that the settings do not have`;

await runCommand(async () => {
  const { values: flags } = parseArgs({
    options: {
      "dry-run": { type: "boolean" },
      config: { type: "string", default: path.join(import.meta.dirname, "../wrangler.toml") },
      secrets: { type: "string" },
      operator: { type: "string" },
      location: { type: "string" },
      jurisdiction: { type: "string" },
      r2: { type: "boolean" },
      email: { type: "boolean" },
      "drop-variables": { type: "boolean", default: false },
      help: { type: "boolean" },
    },
  });
  if (flags.help) {
    console.log(USAGE);
    return;
  }

  const settings = readSettings(flags.config);
  const supplied = flags.secrets === undefined ? {} : readSecrets(flags.secrets);
  const cloudflare = new Cloudflare(settings);
  if (flags["dry-run"]) {
    checkPlace(flags);
    checkNoSecretIsVariable(settings, Object.keys(supplied));
    await cloudflare.rehearse();
    console.log("The settings and the bundle are in order. Cloudflare was not called.");
    return;
  }

  await deploy(cloudflare, settings, {
    ...flags,
    supplied,
    dropVariables: flags["drop-variables"],
    readinessSeconds: 120,
    say: console.log,
  });
});
