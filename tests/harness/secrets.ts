import { randomBytes } from "node:crypto";

export function randomKey(): string {
  return randomBytes(32).toString("hex");
}

/** A set of secrets in the form that `cargo xtask secrets` prints. */
export function freshSecrets() {
  return {
    MASTER_KEY: `bursar_master_${randomKey()}`,
    TOKEN_SIGNING_KEYS: randomKey(),
    AUDIT_SIGNING_KEYS: randomKey(),
    ENCRYPTION_KEYS: randomKey(),
    DIGEST_KEY: randomKey(),
  };
}
