/** What all routes share: the description, the master key, request ids, errors and limits. */

import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN, PRODUCT } from "../../harness/shop.ts";
import { PUBLIC_PATHS } from "../samples.ts";

const PRODUCTS = `${ADMIN}/products`;

interface Description {
  openapi: string;
  paths: Record<string, Record<string, { "x-access"?: unknown }>>;
}

async function operationsOf(bursar: Bursar) {
  const { paths } = await bursar.anonymous.read<Description>("/openapi.json");
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method: method.toUpperCase(),
      path,
      access: operation["x-access"],
    })),
  );
}

test("the description is OpenAPI 3, and all its references resolve", async (t) => {
  const bursar = await Bursar.start(t);
  const answer = await bursar.anonymous.get<Description>("/openapi.json");
  assert.match(expectStatus(answer, 200).openapi, /^3\./);

  const references = [...answer.text.matchAll(/"\$ref":"#\/([^"]+)"/g)];
  assert.notEqual(references.length, 0);
  for (const [, pointer = ""] of references) {
    const step = (node: unknown, key: string) =>
      (node as Record<string, unknown> | undefined)?.[key];
    assert.ok(pointer.split("/").reduce(step, answer.body), pointer);
  }
});

test("apart from signing in, only the routes that their modules' samples name are public", async (t) => {
  const operations = await operationsOf(await Bursar.start(t));
  const publicPaths = operations
    .filter(({ access }) => access === "public")
    .map(({ path }) => path);

  assert.deepEqual(
    operations.filter(({ access }) => access === undefined),
    [],
  );
  assert.deepEqual(
    publicPaths.filter((path) => !path.startsWith("/api/v1/auth/")).sort(),
    PUBLIC_PATHS.toSorted(),
  );
});

test("every other route is 401 without the exact master key", async (t) => {
  const bursar = await Bursar.start(t);
  const key = bursar.secrets.MASTER_KEY;
  const stranger = bursar.anonymous.with({ "x-brand-id": "1" });
  const operations = (await operationsOf(bursar)).filter(({ access }) => access !== "public");
  assert.notEqual(operations.length, 0);

  for (const { method, path } of operations) {
    const answer = await stranger.send(path.replaceAll(/\{\w+\}/g, "1"), { method });
    expectError(answer, 401, "unauthenticated");
  }
  for (const authorization of [
    key,
    `Basic ${key}`,
    "Bearer",
    `Bearer ${key.slice(0, -1)}`,
    `Bearer ${key}0`,
  ]) {
    expectError(await stranger.with({ authorization }).get(PRODUCTS), 401, "unauthenticated");
  }
  expectStatus(await stranger.as(key).get(PRODUCTS), 200);
});

test("each answer has a request id of its own, which a caller cannot choose", async (t) => {
  const bursar = await Bursar.start(t);
  const caller = bursar.anonymous.with({ "x-request-id": "chosen" });

  const answers = await Promise.all(
    ["/health", "/health", "/nothing"].map((path) => caller.get(path)),
  );
  const ids = new Set(answers.map(({ headers }) => headers.get("x-request-id") ?? ""));
  assert.equal(ids.size, 3);
  for (const id of ids) assert.match(id, /^req_[0-9a-f]{24}$/);
});

test("an unknown route, a wrong method and a malformed URL get the one error format", async (t) => {
  const { master } = await Bursar.start(t);

  expectError(await master.get("/api/v1/nothing"), 404, "not_found");
  expectError(await master.send("/health", { method: "DELETE" }), 405, "method_not_allowed");
  expectError(await master.get("/api/v1/entitlements/%ff"), 400, "bad_request");
});

test("a body that is not a JSON object is 400", async (t) => {
  const { master, db } = await Bursar.start(t);
  const utf16 = Buffer.from(JSON.stringify(PRODUCT), "utf16le");

  for (const body of ["{", "[]", "null", "code=galaxy", '{"a":'.repeat(50_000), utf16]) {
    expectError(await master.send(PRODUCTS, { method: "POST", body }), 400, "bad_request");
  }
  assert.equal(await db.count("products"), 0);
});

test("a body over 1 MiB is 413, with or without a stated length", async (t) => {
  const { master } = await Bursar.start(t);
  const padded = (size: number) => Buffer.from(JSON.stringify(PRODUCT).padEnd(size));
  const tooLarge = padded((1 << 20) + 1);

  for (const body of [tooLarge, Readable.from([tooLarge])]) {
    expectError(await master.send(PRODUCTS, { method: "POST", body }), 413, "body_too_large");
  }
  expectStatus(await master.send(PRODUCTS, { method: "POST", body: padded(1 << 20) }), 201);
});

test("a storage fault is 503, and its cause goes to the log, not to the caller", async (t) => {
  const bursar = await Bursar.start(t);
  const read = () => bursar.master.get("/api/v1/entitlements/player-1");

  const answer = await bursar.db.withFault({ on: "read", when: "before" }, read);
  const { request_id } = expectError(answer, 503, "storage_unavailable");
  assert.doesNotMatch(answer.text, /D1_ERROR/);
  const lines = (await bursar.logs()).split("\n").filter((line) => line.includes(request_id));
  assert.match(lines.join(), /D1_ERROR/);
});
