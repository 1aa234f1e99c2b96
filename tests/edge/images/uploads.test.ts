import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";
import { PIXEL } from "./pixel.ts";

const upload = ({ master }: Bursar, body: Buffer | string, query = "") =>
  master.send<{ url: string }>(`${ADMIN}/images${query}`, {
    method: "POST",
    headers: { "content-type": "image/png" },
    body,
  });

test("an image is served to anyone as what it is, and nothing else is taken", async (t) => {
  const bursar = await Bursar.start(t);
  const { url } = expectStatus(await upload(bursar, PIXEL), 201);
  assert.equal((await upload(bursar, PIXEL.toString("base64"), "?base64=true")).body.url, url);
  const { status, headers, text } = await bursar.anonymous.get(new URL(url).pathname);
  assert.deepEqual(
    [status, headers.get("content-type"), headers.get("x-content-type-options"), text],
    [200, "image/png", "nosniff", PIXEL.toString()],
  );
  expectError(
    await bursar.anonymous.get(new URL(url).pathname.replace("/1/", "/2/")),
    404,
    "not_found",
  );

  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
  assert.match(expectError(await upload(bursar, svg), 400, "bad_request").message, /PNG, JPEG/);
  const large = Buffer.concat([PIXEL, Buffer.alloc(1 << 20)]);
  assert.match(expectError(await upload(bursar, large), 413, "body_too_large").message, /1 MiB/);
});

test("without a bucket, an upload says what it needs", async (t) => {
  const bursar = await Bursar.start(t, { WITHOUT_FILES: "1" });
  assert.match(expectError(await upload(bursar, PIXEL), 409, "conflict").message, /R2 bucket/);
});
