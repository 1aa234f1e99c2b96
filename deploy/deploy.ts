/**
 * Brings an account in line with the settings. Each run finds out from Cloudflare how far the last
 * one got, so the only thing that is kept here is the file of new keys.
 */

import { existsSync } from "node:fs";

import { type Account, type DeployedWorker, isWorkersDev, type Resource } from "./cloudflare.ts";
import { Failure } from "./failure.ts";
import { awaitReadiness } from "./readiness.ts";
import { checkAgainstKeyFile, keyFileOf, obtainKeys, planSecrets, savedKeys } from "./secrets.ts";
import type { Secrets } from "./secrets.ts";
import { type Bindings, checkPlace, EMAIL, FILES, type Place, type Settings } from "./settings.ts";
import { wayIn } from "./way-in.ts";

export interface Options extends Place {
  /** Whether to add these bindings. A worker that has one keeps it. */
  r2?: boolean;
  email?: boolean;
  /** The address of the first operator, to print a link for. */
  operator?: string;
  /** Secrets to add. Those that the worker has already are passed over. */
  supplied: Secrets;
  dropVariables: boolean;
  readinessSeconds: number;
  say: (text: string) => void;
}

export async function deploy(account: Account, settings: Settings, options: Options) {
  const { say } = options;
  checkPlace(options);
  say("==> Looking at what the account has");
  const { worker, existing, additions, wanted } = await examine(account, settings, options);

  const database = existing ?? (await createDatabase(account, settings, options));
  const bindings: Bindings = {
    databaseId: database.id,
    cacheId: settings.cache.id ?? (await ensureCache(account, settings, options)).id,
    publicUrl: settings.publicUrl ?? [worker?.variables.PUBLIC_URL].find(isWorkersDev),
    ...(await optionalBindings(account, settings, worker, options)),
  };

  const keyFile = keyFileOf(settings, database.id);
  checkAgainstKeyFile(keyFile, additions);
  const secrets = { ...additions, ...(wanted.length > 0 ? obtainKeys(keyFile, wanted) : {}) };
  try {
    say("==> Migrating the database");
    await account.migrate(bindings);
    say("==> Uploading the worker");
    const url = await upload(account, settings, bindings, secrets, options);
    say(`==> Waiting for ${url}/ready`);
    await awaitReadiness(account, url, options.readinessSeconds);
    say(
      nextSteps(
        url,
        await wayIn(
          account,
          url,
          settings,
          { ...options.supplied, ...savedKeys(keyFile) },
          options,
        ),
      ),
    );
  } finally {
    // Even after a failure, since an upload can be saved and still report one.
    if (existsSync(keyFile)) say(handOver(keyFile));
  }
}

/** Only reads, and refuses whatever would lose a key, a setting or the data. */
async function examine(account: Account, settings: Settings, options: Options) {
  const worker = await account.worker();
  const existing = await findDatabase(account, settings);
  const present = worker?.secrets ?? [];
  const { additions, wanted } = planSecrets(settings, present, options.supplied);
  if (worker && !options.dropVariables) checkVariables(worker, settings);

  const isMoving = worker?.databaseId !== undefined && worker.databaseId !== existing?.id;
  const isInUse = existing && (isMoving || wanted.length > 0) && (await account.isInUse(existing));
  const { name } = settings.database;
  if (isMoving && !isInUse) {
    throw new Failure(
      `The worker runs on the database ${String(worker.databaseId)}, and "${name}" is another, ` +
        "with no data. Correct database_name, or restore a backup into that database first.",
    );
  }
  if (isInUse && wanted.length > 0) {
    throw new Failure(
      `The database "${name}" is in use, and the worker lacks ${wanted.join(", ")}. ` +
        "New keys would not fit its data. Pass your backup of the keys with --secrets.",
    );
  }

  const passedOver = Object.keys(options.supplied).filter((it) => present.includes(it));
  if (passedOver.length > 0) options.say(`The worker keeps its own ${passedOver.join(", ")}.`);
  return { worker, existing, additions, wanted };
}

/** An upload replaces all variables, and a new release's wrangler.toml has none of the owner's. */
function checkVariables({ variables }: DeployedWorker, settings: Settings): void {
  const dropped = Object.keys(variables)
    .filter((name) => !(name in settings.variables))
    .filter((name) => name !== "PUBLIC_URL" || !isWorkersDev(variables[name]));
  if (dropped.length > 0) {
    throw new Failure(
      `The worker has ${dropped.join(", ")}, which ${settings.file} does not set. ` +
        "Add them under [vars], or pass --drop-variables to be rid of them.",
    );
  }
}

async function findDatabase(account: Account, { database }: Settings) {
  const found = (await account.databases()).find((it) => it.name === database.name);
  if (database.id !== undefined && database.id !== found?.id) {
    throw new Failure(`The account has no database "${database.name}" with that database_id.`);
  }
  return found;
}

async function createDatabase(account: Account, settings: Settings, options: Options) {
  const { name } = settings.database;
  options.say(`==> Creating the D1 database ${name}`);
  await account.createDatabase(name, options);
  return created(await findDatabase(account, settings), name);
}

async function ensureCache(account: Account, { cache: { name } }: Settings, { say }: Options) {
  const find = async () => (await account.caches()).find((it) => it.name === name);
  const existing = await find();
  if (existing) return existing;
  say(`==> Creating the KV namespace ${name}`);
  await account.createCache(name);
  return created(await find(), name);
}

/** An upload drops each binding that it does not name, and with the bucket's would go the images. */
async function optionalBindings(
  account: Account,
  { config, worker: name }: Settings,
  worker: DeployedWorker | undefined,
  options: Options,
): Promise<Pick<Bindings, "bucket" | "sendsEmail">> {
  const added: Pick<Bindings, "bucket" | "sendsEmail"> = {};
  if (!config.send_email?.some((it) => it.name === EMAIL) && (worker?.sendsEmail || options.email))
    added.sendsEmail = true;
  if (config.r2_buckets?.some((it) => it.binding === FILES)) return added;
  if (worker?.bucket) return { ...added, bucket: worker.bucket };
  if (!options.r2) return added;
  const bucket = {
    binding: FILES,
    bucket_name: `${name}-files`,
    jurisdiction: options.jurisdiction,
  };
  options.say(`==> Creating the R2 bucket ${bucket.bucket_name}`);
  await account.ensureBucket(bucket.bucket_name, options);
  return { ...added, bucket };
}

function created(resource: Resource | undefined, name: string): Resource {
  if (!resource) throw new Failure(`Cloudflare does not list ${name} yet. Run this again.`);
  return resource;
}

/** Gives PUBLIC_URL. A workers.dev address is only known once there is a worker. */
async function upload(
  account: Account,
  settings: Settings,
  bindings: Bindings,
  secrets: Secrets,
  { say }: Options,
): Promise<string> {
  const workersDev = await account.upload(bindings, secrets);
  const publicUrl = settings.publicUrl ?? workersDev;
  if (!publicUrl) throw new Failure("The worker has no workers.dev address. Set PUBLIC_URL.");
  if (publicUrl !== bindings.publicUrl) {
    say(`==> Setting PUBLIC_URL to ${publicUrl}`);
    await account.upload({ ...bindings, publicUrl }, {});
  }
  return publicUrl;
}

function nextSteps(url: string, signIn: string): string {
  return `
Bursar is ready at ${url}. On a new install, next:

  - ${signIn}
  - Connect a provider with the master key (docs/providers.md). Try its sandbox first.
  - Make an API key for your app (docs/app.md).
  - Point an uptime monitor at ${url}/ready, and plan backups (docs/operations.md).`;
}

function handOver(keyFile: string): string {
  return `
BACK UP THE KEYS. The master key and the others that were made for this install are in

  ${keyFile}

Cloudflare never shows them again. Without ENCRYPTION_KEYS, providers' credentials and personal data
are lost for good, in every backup too. Copy the file to a password manager, and delete it once a
deployment has succeeded.`;
}
