/** Every route that takes a body, sent one that is too large or nested too deeply. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Answer, expectError } from "../../harness/api.ts";
import { usageOf } from "../../harness/database.ts";
import { CALLBACKS } from "../samples.ts";
import { plainRequest } from "./requests.ts";
import { Stage } from "./stage.ts";

/** The routes that take more than one. */
const MEBIBYTES: Record<string, number> = { "import.create": 8, "image.upload": 2 };
const nested = (depth: number) => '{"a":['.repeat(depth / 2) + "]}".repeat(depth / 2);
const TOO_DEEP = nested(100_000);
/** The parser takes 128 levels, so this one reaches the code behind it. */
const JUST_PARSEABLE: unknown = JSON.parse(nested(120));

function expectTooDeep(answer: Answer): void {
  assert.match(expectError(answer, 400, "bad_request").message, /recursion limit|nested/);
}

test("every route with a body", async (t) => {
  const stage = await Stage.start(t);
  const { paths } = await stage.office.anonymous.read<{
    paths: Record<string, Record<string, { requestBody?: object }>>;
  }>("/openapi.json");
  const operations = stage.operations.filter(
    ({ path, method }) => paths[path]?.[method.toLowerCase()]?.requestBody,
  );
  assert.ok(operations.length > 50);

  for (const operation of operations) {
    await t.test(`${operation.method} ${operation.path}`, async () => {
      const { url, body: sample, api } = await plainRequest(stage, operation);
      const { method, id } = operation;

      const limit = MEBIBYTES[id] ?? 1;
      const large = await api.send(url, { method, body: Buffer.alloc((limit << 20) + 1, " ") });
      assert.match(expectError(large, 413, "body_too_large").message, new RegExp(` ${limit} MiB`));
      assert.ok(usageOf(large).roundTrips <= 1, "it did more than check the credential");

      (CALLBACKS[id]?.expectTooDeep ?? expectTooDeep)(
        await api.send(url, { method, body: TOO_DEEP }),
      );

      for (const field of Object.keys(sample)) {
        const answer = await api.sendJson(method, url, { ...sample, [field]: JUST_PARSEABLE });
        assert.ok([400, 422].includes(answer.status), `${field}: ${answer.status} ${answer.text}`);
      }
    });
  }
});
