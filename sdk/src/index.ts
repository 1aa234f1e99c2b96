export { type CacheOptions, EntitlementCache } from "./cache.ts";
export { Bursar, type BursarOptions, type ChangeOptions, pages, unwrap } from "./client.ts";
export { BursarError, BursarUnavailableError } from "./errors.ts";
export { type TokenOptions, tokenVerifier } from "./tokens.ts";
export type * from "./types.ts";
export { verifyWebhook, WebhookVerificationError } from "./webhooks.ts";
