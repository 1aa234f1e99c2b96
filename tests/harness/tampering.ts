/** What can be done to a delivery on its way, without the provider's key. */

import assert from "node:assert/strict";
import { crc32 } from "node:zlib";

import type { Delivery } from "../simulators/wire.ts";

/** Replaces headers; `undefined` removes one. */
export function withHeaders(
  delivery: Delivery,
  changes: Record<string, string | undefined>,
): Delivery {
  const headers = Object.entries({ ...delivery.headers, ...changes }).filter(
    (header): header is [string, string] => header[1] !== undefined,
  );
  return { ...delivery, headers: Object.fromEntries(headers) };
}

export function withByteChanged(delivery: Delivery, index = delivery.body.length >> 1): Delivery {
  const body = Buffer.from(delivery.body);
  body.writeUInt8(body.readUInt8(index) ^ 1, index);
  return { ...delivery, body };
}

/**
 * `event` as valid JSON with the same CRC-32 as `original`, which is all that PayPal signs of a
 * body. A CRC is linear, so the letters of a padding field, each "b" or "c", can be solved for.
 */
export function withSameCrc(event: object, original: Buffer): Buffer {
  const length = 64;
  const bodyFor = (choice: bigint) => {
    const bits = choice.toString(2).padStart(length, "0");
    const padding = bits.replaceAll("0", "b").replaceAll("1", "c");
    return Buffer.from(JSON.stringify({ ...event, padding }));
  };
  const base = crc32(bodyFor(0n));

  // Gaussian elimination: for each leading bit, a choice of letters that flips it in the CRC.
  const pivots = new Map<number, { flips: number; choice: bigint }>();
  const reduce = (flips: number, choice: bigint) => {
    for (let pivot; (pivot = pivots.get(Math.clz32(flips)));) {
      flips ^= pivot.flips;
      choice ^= pivot.choice;
    }
    return { flips, choice };
  };
  for (let letter = 0n; letter < length; letter++) {
    const row = reduce(crc32(bodyFor(1n << letter)) ^ base, 1n << letter);
    if (row.flips !== 0) pivots.set(Math.clz32(row.flips), row);
  }

  const body = bodyFor(reduce(crc32(original) ^ base, 0n).choice);
  assert.equal(crc32(body), crc32(original));
  return body;
}
