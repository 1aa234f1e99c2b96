/** The owner's Cloudflare account, reached through wrangler. It makes no decisions. */

import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

import { Failure } from "./failure.ts";
import type { Secrets } from "./secrets.ts";
import {
  type Bindings,
  boundConfig,
  type Bucket,
  EMAIL,
  FILES,
  type Place,
  type Settings,
} from "./settings.ts";
import * as wrangler from "./wrangler.ts";

export interface Resource {
  name: string;
  id: string;
}

export interface DeployedWorker {
  /** Cloudflare never shows their values. */
  secrets: string[];
  variables: Record<string, string | undefined>;
  databaseId?: string;
  bucket?: Bucket;
  sendsEmail?: boolean;
}

/** Each method rejects unless Cloudflare clearly answered. */
export interface Account {
  /** Undefined when there is no such worker. */
  worker(): Promise<DeployedWorker | undefined>;
  databases(): Promise<Resource[]>;
  createDatabase(name: string, place: Place): Promise<void>;
  /** It succeeds also if the bucket is there. */
  ensureBucket(name: string, place: Place): Promise<void>;
  caches(): Promise<Resource[]>;
  createCache(name: string): Promise<void>;
  /** Whether anyone has used the database. Every change leaves an audit entry. */
  isInUse(database: Resource): Promise<boolean>;
  migrate(bindings: Bindings): Promise<void>;
  /** Adds `secrets` to those that the worker has. Gives its workers.dev address, if it has one. */
  upload(bindings: Bindings, secrets: Secrets): Promise<string | undefined>;
  /** The status and body of the worker's answer. */
  ask(url: string, request?: RequestInit): Promise<{ status: number; body: string }>;
}

interface Version {
  resources: {
    bindings: ({
      type: string;
      name: string;
      text?: string;
      database_id?: string;
      id?: string;
    } & Partial<Bucket>)[];
  };
}

/** With one of these set, wrangler would upload to another worker than the one that was examined. */
const REDIRECTING_VARIABLES = ["CLOUDFLARE_ENV", "WRANGLER_CI_OVERRIDE_NAME"];

/** Cloudflare's code for a bucket that this account already has. */
const BUCKET_EXISTS = "[code: 10004]";

export class Cloudflare implements Account {
  readonly #settings: Settings;
  readonly #config: string[];

  constructor(settings: Settings) {
    const redirecting = REDIRECTING_VARIABLES.find((name) => process.env[name]);
    if (redirecting) {
      throw new Failure(`Unset ${redirecting}. For a second install, use --config.`);
    }
    this.#settings = settings;
    this.#config = ["--config", settings.file];
  }

  async worker(): Promise<DeployedWorker | undefined> {
    let secrets: { name: string }[];
    try {
      secrets = await this.#json("secret", "list", "--format", "json");
    } catch (error) {
      // Wrangler says this for Cloudflare's "no such worker" codes alone. Any other failure leaves
      // it unknown whether there are keys.
      const absent = `Worker "${this.#settings.worker}" not found.`;
      if (error instanceof Failure && error.message.includes(absent)) return undefined;
      throw error;
    }
    const { versions } = await this.#json<{ versions: [{ version_id: string }] }>(
      ...["deployments", "status", "--json"],
    );
    const version = await this.#json<Version>("versions", "view", versions[0].version_id, "--json");
    const ofType = (...types: string[]) =>
      version.resources.bindings.filter((it) => types.includes(it.type));
    const database = ofType("d1").find((it) => it.name === "DB");
    const { bucket_name, jurisdiction } = ofType("r2_bucket").find((it) => it.name === FILES) ?? {};
    return {
      bucket: bucket_name === undefined ? undefined : { binding: FILES, bucket_name, jurisdiction },
      sendsEmail: ofType("send_email").some((it) => it.name === EMAIL),
      // After a rollback the newest version and the running one can differ. A name in either counts.
      secrets: [...secrets, ...ofType("secret_text")].map((it) => it.name),
      variables: Object.fromEntries(ofType("plain_text", "json").map((it) => [it.name, it.text])),
      // The API has both names for it.
      databaseId: database?.database_id ?? database?.id,
    };
  }

  async databases(): Promise<Resource[]> {
    const list = await this.#json<{ name: string; uuid: string }[]>("d1", "list", "--json");
    return list.map(({ name, uuid }) => ({ name, id: uuid }));
  }

  async createDatabase(name: string, place: Place): Promise<void> {
    await this.#create(["d1", "create", name], place);
  }

  async ensureBucket(name: string, place: Place): Promise<void> {
    await this.#create(["r2", "bucket", "create", name], place).catch((error: unknown) => {
      if (!(error instanceof Failure && error.message.includes(BUCKET_EXISTS))) throw error;
    });
  }

  async caches(): Promise<Resource[]> {
    const list = await this.#json<{ title: string; id: string }[]>("kv", "namespace", "list");
    return list.map(({ title, id }) => ({ name: title, id }));
  }

  async createCache(name: string): Promise<void> {
    await this.#create(["kv", "namespace", "create", name], {});
  }

  async isInUse({ name }: Resource): Promise<boolean> {
    const findsRow = async (sql: string) => {
      const execute = ["d1", "execute", name, "--remote", "--json", "--command", sql];
      const [{ results }] = await this.#json<[{ results: unknown[] }]>(...execute);
      return results.length > 0;
    };
    return (
      (await findsRow("SELECT 1 FROM sqlite_schema WHERE name = 'audit_entries'")) &&
      (await findsRow("SELECT 1 FROM audit_entries LIMIT 1"))
    );
  }

  async migrate(bindings: Bindings): Promise<void> {
    // Quietly, because wrangler exits with 0 when someone declines to migrate.
    await this.#bound(bindings, (config) =>
      wrangler.quietly(["d1", "migrations", "apply", "DB", "--remote", ...config]),
    );
  }

  async upload(bindings: Bindings, secrets: Secrets): Promise<string | undefined> {
    const { version_id, targets = [] } = await this.#deploy(bindings, secrets);
    if (!version_id) throw new Failure("The upload was called off.");
    return targets.find(isWorkersDev);
  }

  /** Bundles and checks an upload, and calls nobody. */
  async rehearse(): Promise<void> {
    const { database, cache, publicUrl } = this.#settings;
    const unknown = "not-looked-up";
    const bindings = { databaseId: database.id ?? unknown, cacheId: cache.id ?? unknown };
    await this.#deploy({ ...bindings, publicUrl }, {}, "--dry-run");
  }

  async ask(url: string, request?: RequestInit) {
    const response = await fetch(url, {
      ...request,
      redirect: "manual",
      signal: AbortSignal.timeout(10_000),
    });
    return { status: response.status, body: await response.text() };
  }

  #create(command: string[], { location, jurisdiction }: Place): Promise<string> {
    const place = [
      ...(location ? ["--location", location] : []),
      ...(jurisdiction ? ["--jurisdiction", jurisdiction] : []),
    ];
    return wrangler.quietly([...command, "--no-update-config", ...place, ...this.#config]);
  }

  async #deploy(bindings: Bindings, secrets: Secrets, ...flags: string[]) {
    const folder = await mkdtemp(path.join(tmpdir(), "bursar-deploy-"));
    try {
      // A file, because other users of the machine can read a command line.
      const [secretsFile, report] = [path.join(folder, "secrets"), path.join(folder, "report")];
      await writeFile(secretsFile, JSON.stringify(secrets), { mode: 0o600 });
      await writeFile(report, "");
      await this.#bound(bindings, (config) =>
        wrangler.visibly(["deploy", "--secrets-file", secretsFile, ...flags, ...config], {
          WRANGLER_OUTPUT_FILE_PATH: report,
        }),
      );
      type Entry = Partial<{ type: string; version_id: string | null; targets: string[] }>;
      const lines = (await readFile(report, "utf8")).split("\n").filter(Boolean);
      return lines.map((it) => JSON.parse(it) as Entry).find((it) => it.type === "deploy") ?? {};
    } finally {
      await rm(folder, { recursive: true });
    }
  }

  /** The copy stands beside the original, since the paths in it are relative. */
  async #bound<T>(bindings: Bindings, use: (config: string[]) => Promise<T>): Promise<T> {
    const file = `${this.#settings.file}.${process.pid}.bound.json`;
    await writeFile(file, JSON.stringify(boundConfig(this.#settings, bindings)));
    try {
      return await use(["--config", file]);
    } finally {
      await rm(file);
    }
  }

  #json<T>(...args: string[]): Promise<T> {
    return wrangler.json([...args, ...this.#config]);
  }
}

export function isWorkersDev(address: string | undefined): boolean {
  return /^https:\/\/[\w.-]+\.workers\.dev$/.test(address ?? "");
}
