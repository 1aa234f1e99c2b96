/** The secrets that Bursar makes for itself, as opposed to those that a sign-in provider issues. */

import { randomBytes } from "node:crypto";

export function randomKey(): string {
  return randomBytes(32).toString("hex");
}

/** In the form that `cargo xtask secrets` prints. */
export function freshKeys() {
  return {
    MASTER_KEY: `bursar_master_${randomKey()}`,
    TOKEN_SIGNING_KEYS: randomKey(),
    AUDIT_SIGNING_KEYS: randomKey(),
    ENCRYPTION_KEYS: randomKey(),
    DIGEST_KEY: randomKey(),
  };
}

export const KEY_NAMES = Object.keys(freshKeys());

export function asLines(secrets: Record<string, string>): string {
  return Object.entries(secrets)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}
