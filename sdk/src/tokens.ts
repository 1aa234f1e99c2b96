import { createLocalJWKSet, createRemoteJWKSet, errors, type JSONWebKeySet, jwtVerify } from "jose";

import type { Schemas } from "./types.ts";

export interface TokenOptions {
  /** Bursar's address, or a copy of its `/.well-known/jwks.json` for checking with no call at all. */
  keys: string | JSONWebKeySet;
  /** Every brand's tokens have the same keys, so a token of another brand must be refused. */
  brandId: number;
}

type Claims = Schemas["EntitlementClaims"];

/** The function that it gives throws one of `jose`'s errors for a token that is not good. */
export function tokenVerifier({ keys, brandId }: TokenOptions): (token: string) => Promise<Claims> {
  const keySet =
    typeof keys === "string"
      ? createRemoteJWKSet(new URL("/.well-known/jwks.json", keys))
      : createLocalJWKSet(keys);
  return async (token) => {
    const { payload } = await jwtVerify<Claims>(token, keySet, {
      issuer: "bursar",
      audience: "bursar:entitlement",
      algorithms: ["EdDSA"],
      requiredClaims: ["exp"],
    });
    if (payload.brand_id === brandId) return payload;
    throw new errors.JWTClaimValidationFailed(
      "The token is of another brand.",
      payload,
      "brand_id",
    );
  };
}
