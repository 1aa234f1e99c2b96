/** Data that the providers really sent. It is other people's, so it lives outside the project. */

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

import type { Delivery } from "../simulators/wire.ts";

const FOLDER = process.env.BURSAR_REFERENCE_DIR ?? "";

/** Options for a test that reads the reference data. */
export const needsReference = { skip: FOLDER === "" && "BURSAR_REFERENCE_DIR is not set" };

function read(...parts: string[]): Buffer {
  return readFileSync(path.join(FOLDER, ...parts));
}

function list(folder: string): string[] {
  return readdirSync(path.join(FOLDER, folder)).sort();
}

export function signedPayPalDeliveries() {
  return list("paypal/signed").map((name) => {
    const file = (file: string) => read("paypal/signed", name, file);
    const captured = JSON.parse(file("headers.json").toString()) as Record<string, string>;
    // The rest describe the connection that the delivery was captured on.
    const headers = [...new Headers(captured)].filter(([header]) =>
      /^(paypal-|content-type$)/.test(header),
    );
    const delivery: Delivery = { headers: Object.fromEntries(headers), body: file("body.raw") };
    return { name, delivery, certificate: file("cert.pem").toString() };
  });
}

export function unsignedPayPalBodies() {
  return list("paypal/events")
    .filter((name) => name.endsWith(".json"))
    .map((name) => ({ name: path.basename(name, ".json"), body: read("paypal/events", name) }));
}

export function btcpayBody(file: string): Buffer {
  return read("btcpay/events", file);
}

export function signedBtcPayVector(file: string) {
  const vectors = JSON.parse(btcpayBody("signatures.json").toString()) as {
    file: string;
    secret: string;
    header: string;
  }[];
  const vector = vectors.find((each) => each.file === file);
  if (!vector) throw new Error(`There is no signature for ${file}`);
  const headers = { "content-type": "application/json", "btcpay-sig": vector.header };
  return { secret: vector.secret, delivery: { headers, body: btcpayBody(file) } };
}

export function addressVectors() {
  const text = read("btcpay/bech32-vectors.json").toString();
  return JSON.parse(text) as { address: string; valid: boolean; hrp?: string }[];
}

/** A provider's OpenAPI files, parsed. */
export function descriptions(provider: "paypal" | "btcpay"): unknown[] {
  return list(`${provider}/openapi`)
    .filter((name) => name.endsWith(".json"))
    .map((name): unknown => JSON.parse(read(provider, "openapi", name).toString().trimStart()));
}
