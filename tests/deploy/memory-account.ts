/** A Cloudflare account in memory, with room for one worker, whose connection can be cut. */

import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";

import type { Account, Resource } from "../../deploy/cloudflare.ts";
import { KEY_NAMES } from "../../deploy/keys.ts";
import type { Secrets } from "../../deploy/secrets.ts";
import type { Bindings, Place, Settings } from "../../deploy/settings.ts";

export const WORKERS_DEV = "https://bursar.example.workers.dev";

interface State {
  buckets: string[];
  databases: (Resource & { place?: Place; migrated?: boolean; used?: boolean })[];
  caches: Resource[];
  worker?: { bindings: Bindings; secrets: Secrets; variables: string[] };
}

export class MemoryAccount implements Account {
  readonly state: State = { databases: [], caches: [], buckets: [] };
  /** The secrets that each upload carried. */
  readonly uploads: Secrets[] = [];
  readonly asked: string[] = [];
  answer = { status: 200, body: JSON.stringify({ ready: true }) };
  /** Those of the run in progress, which wrangler would read from the file. */
  variables: Settings["variables"] = {};
  calls = 0;
  /** Fails the call of that number, before or after it has had its effect. */
  fault?: { call: number; when: "before" | "after" };

  /** Puts data in a database. */
  use(name: string): Resource {
    const database = this.state.databases.find((it) => it.name === name) ?? assert.fail(name);
    return Object.assign(database, { used: true });
  }

  worker() {
    return this.#call(() => {
      const { worker } = this.state;
      if (!worker) return undefined;
      const { databaseId, publicUrl, bucket, sendsEmail } = worker.bindings;
      const variables = Object.fromEntries(worker.variables.map((name) => [name, ""]));
      if (publicUrl) variables.PUBLIC_URL = publicUrl;
      return { secrets: Object.keys(worker.secrets), variables, databaseId, bucket, sendsEmail };
    });
  }

  databases() {
    return this.#call(() => this.state.databases);
  }

  createDatabase(name: string, { location, jurisdiction }: Place) {
    const database = { name, id: randomUUID(), place: { location, jurisdiction } };
    return this.#call(() => void this.state.databases.push(database));
  }

  ensureBucket(name: string) {
    return this.#call(() => void this.state.buckets.push(name));
  }

  caches() {
    return this.#call(() => this.state.caches);
  }

  createCache(name: string) {
    return this.#call(() => void this.state.caches.push({ name, id: randomUUID() }));
  }

  isInUse({ id }: Resource) {
    return this.#call(() => this.#database(id).used ?? false);
  }

  migrate({ databaseId }: Bindings) {
    return this.#call(() => void (this.#database(databaseId).migrated = true));
  }

  upload(bindings: Bindings, added: Secrets) {
    return this.#call(() => {
      const secrets = { ...this.state.worker?.secrets, ...added };
      for (const name of KEY_NAMES) assert.ok(secrets[name], `The worker needs ${name} to start.`);
      assert.ok(this.#database(bindings.databaseId).migrated, "The code came before its schema.");
      this.uploads.push(added);
      this.state.worker = { bindings, secrets, variables: Object.keys(this.variables) };
      return WORKERS_DEV;
    });
  }

  ask(url: string, request?: RequestInit) {
    this.asked.push(url);
    if (request) {
      const isMaster =
        new Headers(request.headers).get("authorization") ===
        `Bearer ${this.state.worker?.secrets.MASTER_KEY}`;
      return this.#call(() => ({
        status: isMaster ? 201 : 401,
        body: JSON.stringify({ url: `${WORKERS_DEV}/link` }),
      }));
    }
    return this.#call(() => this.answer);
  }

  #database(id: string) {
    return this.state.databases.find((it) => it.id === id) ?? assert.fail(id);
  }

  async #call<T>(effect: () => T): Promise<T> {
    await Promise.resolve();
    const when = ++this.calls === this.fault?.call ? this.fault.when : undefined;
    if (when === "after") effect();
    if (when) throw new Error("The connection was lost.");
    return effect();
  }
}
