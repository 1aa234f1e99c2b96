/** Holds each message that a test receives against its schema in docs/openapi.json. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";

import { Ajv } from "ajv";

import { ROOT } from "./project.ts";

interface Description {
  components: object;
  webhooks: Record<
    string,
    { post: { requestBody: { content: Record<string, { schema: { $ref: string } }> } } }
  >;
}

let loaded: { ajv: Ajv; webhooks: Description["webhooks"] } | undefined;

function load() {
  const { components, webhooks } = JSON.parse(
    readFileSync(path.join(ROOT, "docs/openapi.json"), "utf8"),
  ) as Description;
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema({ components }, "api");
  return { ajv, webhooks };
}

export function expectAsDescribed(message: { type: string }): void {
  const { ajv, webhooks } = (loaded ??= load());
  const body = webhooks[message.type]?.post.requestBody.content["application/json"];
  const validate =
    (body && ajv.getSchema(`api${body.schema.$ref}`)) ??
    assert.fail(`${message.type} is not described`);
  assert.ok(validate(message), `${message.type}: ${ajv.errorsText(validate.errors)}`);
}
