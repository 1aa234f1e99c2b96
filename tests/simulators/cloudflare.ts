/**
 * As much of Cloudflare's API as wrangler needs to deploy Bursar, on loopback. Its shapes are those
 * that wrangler reads. An upload is really started on workerd, and refused if it does not start.
 */

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { TestContext } from "node:test";

import * as miniflare from "miniflare";
import { unstable_splitSqlQuery } from "wrangler";

const ACCOUNT = "0123456789abcdef0123456789abcdef";
export const WORKER_URL = "https://bursar.simulated.workers.dev";

export interface Binding {
  type: string;
  name: string;
  text?: string;
  database_id?: string;
  namespace_id?: string;
  class_name?: string;
}

interface Metadata {
  main_module: string;
  compatibility_date: string;
  bindings: Binding[];
  keep_bindings?: string[];
}

interface Version {
  id: string;
  metadata: Metadata;
  modules: miniflare.V4ModuleDefinition[];
}

type Route = [RegExp, (request: Request, id: string) => unknown];

/** An error in Cloudflare's envelope. */
export function refusal(status: number, code: number, message: string): Response {
  return Response.json({ success: false, errors: [{ code, message }], result: null }, { status });
}

export class CloudflareApi {
  readonly databases: { name: string; uuid: string }[] = [];
  readonly namespaces: { title: string; id: string }[] = [];
  readonly buckets: string[] = [];
  /** The method and path of each request, less the account's prefix. */
  readonly calls: string[] = [];
  /** Requests that nothing here serves, and attempts to reach another host. */
  readonly strayCalls: string[] = [];
  crons: unknown;
  deployed: Version | undefined;
  /** May answer a request in place of the API. */
  intercept: ((line: string) => Response | undefined) | undefined;
  readonly #server = createServer();
  readonly #storage: string;
  #uploaded: Version | undefined;
  #workerd: miniflare.Miniflare | undefined;

  static async start(t: TestContext): Promise<CloudflareApi> {
    const api = new CloudflareApi(await mkdtemp(path.join(tmpdir(), "bursar-cloudflare-")));
    await once(api.#server.listen(0, "127.0.0.1"), "listening");
    t.after(async () => {
      api.#server.close().closeAllConnections();
      await api.#workerd?.dispose();
      await rm(api.#storage, { recursive: true });
    });
    return api;
  }

  private constructor(storage: string) {
    this.#storage = storage;
    this.#server.on("request", (incoming, outgoing) => {
      this.#answer(incoming)
        .then(async (response) => {
          const headers = { "content-type": response.headers.get("content-type") ?? "text/plain" };
          outgoing.writeHead(response.status, headers).end(await response.text());
        })
        .catch((error: unknown) => outgoing.writeHead(400).end(String(error)));
    });
    this.#server.on("connect", (incoming, socket) => {
      this.strayCalls.push(`CONNECT ${incoming.url ?? ""}`);
      socket.destroy();
    });
  }

  /** All that wrangler should inherit. This is its proxy too, so it can reach nothing else. */
  get environment(): Record<string, string> {
    const url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return {
      HOME: this.#storage,
      CLOUDFLARE_API_BASE_URL: `${url}/client/v4`,
      CLOUDFLARE_API_TOKEN: "simulated",
      CLOUDFLARE_ACCOUNT_ID: ACCOUNT,
      CLOUDFLARE_CF_FETCH_ENABLED: "false",
      WRANGLER_SEND_METRICS: "false",
      WRANGLER_SEND_ERROR_REPORTS: "false",
      WRANGLER_HIDE_BANNER: "true",
      HTTPS_PROXY: url,
      HTTP_PROXY: url,
      NO_PROXY: "127.0.0.1,localhost",
    };
  }

  /** The text of the deployed worker's bindings of one type, by name. */
  texts(type: "secret_text" | "plain_text"): Record<string, string | undefined> {
    const bindings = this.deployed?.metadata.bindings.filter((it) => it.type === type) ?? [];
    return Object.fromEntries(bindings.map(({ name, text }) => [name, text]));
  }

  /** A request to the deployed worker. */
  async visit(route: string, init?: miniflare.RequestInit): Promise<Response> {
    const response = await this.#workerd?.dispatchFetch(WORKER_URL + route, init);
    if (!response) return new Response("There is nothing here yet", { status: 404 });
    const { status, headers } = response;
    return new Response(await response.arrayBuffer(), { status, headers: [...headers] });
  }

  deleteWorker(): void {
    this.deployed = this.#uploaded = undefined;
  }

  async #answer(incoming: IncomingMessage): Promise<Response> {
    const { method = "GET", url = "" } = incoming;
    const bytes = await buffer(incoming);
    const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
    if (pathname.startsWith("/worker/")) {
      const headers = { authorization: incoming.headers.authorization ?? "" };
      return this.visit(pathname.slice("/worker".length), {
        method,
        headers,
        body: bytes.length > 0 ? bytes : null,
      });
    }

    const line = `${method} ${pathname.replace(`/client/v4/accounts/${ACCOUNT}`, "")}`;
    this.calls.push(line);
    const intercepted = this.intercept?.(line);
    if (intercepted) return intercepted;
    const request = new Request(WORKER_URL, {
      method,
      headers: { "content-type": incoming.headers["content-type"] ?? "" },
      body: bytes.length > 0 ? bytes : null,
    });
    for (const [pattern, answer] of this.#routes()) {
      const match = pattern.exec(line);
      if (!match) continue;
      const result =
        Number(searchParams.get("page")) > 1 ? [] : await answer(request, match[1] ?? "");
      if (result instanceof Response) return result;
      if (result === undefined) return refusal(404, 10007, "This Worker does not exist.");
      return Response.json({ success: true, errors: [], messages: [], result });
    }
    this.strayCalls.push(line);
    return refusal(404, 7003, `Nothing serves ${line}`);
  }

  /** One that gives `undefined` is about a worker that does not exist. */
  #routes(): Route[] {
    const { deployed } = this;
    const bindings = deployed?.metadata.bindings.map((it) =>
      it.type === "secret_text" ? { type: it.type, name: it.name } : it,
    );
    const script = {
      id: "bursar",
      tag: "tag",
      migration_tag: "v1",
      last_deployed_from: "wrangler",
    };
    const versions = [{ version_id: deployed?.id, percentage: 100 }];
    const route = (line: string, answer: Route[1]): Route => [
      new RegExp(`^${line.replace("~", "/workers/scripts/bursar").replace("*", "([^/]+)")}$`),
      answer,
    ];
    return [
      // After an authentication error, wrangler asks who it is.
      route("GET /client/v4/.+", () => refusal(403, 9109, "Unauthorized.")),
      route("GET /d1/database", () => this.databases),
      route("POST /d1/database", async (request) => {
        const database = { ...((await request.json()) as { name: string }), uuid: randomUUID() };
        this.databases.push(database);
        await this.#run(deployed);
        return database;
      }),
      route("GET /d1/database/*", (_, id) =>
        this.databases.find((it) => it.name === id || it.uuid === id),
      ),
      route("POST /d1/database/*/query", async (request, id) =>
        this.#query(id, ((await request.json()) as { sql: string }).sql),
      ),
      route("GET /storage/kv/namespaces", () => this.namespaces),
      route("POST /storage/kv/namespaces", async (request) => {
        const namespace = { ...((await request.json()) as { title: string }), id: randomUUID() };
        this.namespaces.push(namespace);
        return namespace;
      }),
      route("POST /r2/buckets", async (request) => {
        const { name } = (await request.json()) as { name: string };
        if (this.buckets.includes(name)) return refusal(409, 10004, "The bucket already exists.");
        this.buckets.push(name);
        return { name };
      }),
      route("GET /r2/buckets/*", (_, name) => (this.buckets.includes(name) ? { name } : undefined)),
      route("GET /workers/subdomain", () => ({ subdomain: "simulated" })),
      route("GET /workers/scripts", () => (deployed ? [script] : [])),
      route("GET /workers/services/bursar", () => deployed && { default_environment: { script } }),
      route("GET /workers/workers/bursar", () => deployed && { subdomain: { enabled: true } }),
      route("GET ~/secrets", () => bindings?.filter((it) => it.type === "secret_text")),
      route("GET ~/settings", () => bindings && { bindings }),
      route("GET ~/deployments", () => deployed && { deployments: [{ id: "latest", versions }] }),
      route("GET ~/versions/*", () => bindings && { resources: { bindings } }),
      route("POST ~/assets-upload-session", () => ({ jwt: "e30.e30.e30", buckets: [] })),
      route("PUT ~", async (request) => (await this.#upload(request)) ?? this.#deploy()),
      route("POST ~/versions", async (request) => {
        const refused = await this.#upload(request);
        return refused ?? { id: this.#uploaded?.id, resources: { script: {} } };
      }),
      route("POST ~/deployments", () => this.#deploy()),
      route("PATCH ~/script-settings", () => ({})),
      route("(?:GET|POST) ~/subdomain", () => ({ enabled: true, previews_enabled: false })),
      route("PUT ~/schedules", async (request) => ({
        schedules: (this.crons = await request.json()),
      })),
    ];
  }

  async #query(id: string, sql: string) {
    const database = await this.#workerd?.getD1Database(id, "storage");
    return database?.batch(unstable_splitSqlQuery(sql).map((it) => database.prepare(it)));
  }

  /** Gives the refusal, if the worker does not start. */
  async #upload(request: Request): Promise<Response | undefined> {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- the sender is wrangler
    const form = await request.formData();
    const metadata = JSON.parse(form.get("metadata") as string) as Metadata;
    const isKept = (old: Binding) =>
      metadata.keep_bindings?.includes(old.type) &&
      metadata.bindings.every((it) => it.name !== old.name);
    metadata.bindings.push(...(this.#uploaded?.metadata.bindings.filter(isKept) ?? []));

    const modules: Version["modules"] = [];
    for (const [name, file] of form) {
      if (typeof file === "string") continue;
      const module = { path: path.join("/", name), contents: await file.bytes() };
      if (name === metadata.main_module) modules.unshift({ ...module, type: "ESModule" });
      else modules.push({ ...module, type: "CompiledWasm" });
    }
    const version = { id: randomUUID(), metadata, modules };
    try {
      await this.#run(version);
      this.#uploaded = version;
      return undefined;
    } catch {
      await this.#run(this.deployed);
      return refusal(400, 10021, "The script threw an exception when it started.");
    }
  }

  #deploy() {
    this.deployed = this.#uploaded;
    return { id: "bursar", deployment_id: this.deployed?.id };
  }

  async #run(version: Version | undefined): Promise<void> {
    await this.#workerd?.dispose().catch(() => undefined);
    const d1Databases = this.databases.map((it) => it.uuid);
    const storage = { name: "storage", modules: true, script: "export default {}", d1Databases };
    this.#workerd = new miniflare.Miniflare(
      miniflare.convertV4MiniflareOptions({
        host: "127.0.0.1",
        cf: false,
        resourcePersistencePath: this.#storage,
        handleStructuredLogs: () => undefined,
        workers: version ? [this.#workerOptions(version), storage] : [storage],
      }),
    );
    await this.#workerd.ready;
  }

  #workerOptions({ metadata, modules }: Version) {
    const byName = <T>(types: string[], value: (binding: Binding) => T) =>
      Object.fromEntries(
        metadata.bindings.filter((it) => types.includes(it.type)).map((it) => [it.name, value(it)]),
      );
    return {
      name: "bursar",
      modules,
      modulesRoot: "/",
      compatibilityDate: metadata.compatibility_date,
      bindings: byName(["plain_text", "secret_text"], (it) => it.text ?? ""),
      d1Databases: byName(["d1"], (it) => it.database_id ?? ""),
      kvNamespaces: byName(["kv_namespace"], (it) => it.namespace_id ?? ""),
      durableObjects: byName(["durable_object_namespace"], (it) => ({
        className: it.class_name ?? "",
        useSQLite: true,
      })),
      outboundService: (request: miniflare.Request) => {
        this.strayCalls.push(request.url);
        return new miniflare.Response(null, { status: 502 });
      },
    };
  }
}
