import type { Schemas } from "./types.ts";

/** Bursar refused the request. Act on `code`. */
export class BursarError extends Error {
  override readonly name = "BursarError";
  readonly status: number;
  readonly code: Schemas["ErrorCode"];
  readonly requestId: string;
  /** What is wrong with each field, for `invalid_fields`. */
  readonly fields: Record<string, string>;

  constructor(status: number, { code, message, request_id, fields }: Schemas["ErrorDetail"]) {
    super(message);
    this.status = status;
    this.code = code;
    this.requestId = request_id;
    this.fields = fields ?? {};
  }
}

/**
 * No attempt got an answer that settles the request. A change may have been made all the same: send
 * it again with `idempotencyKey`.
 */
export class BursarUnavailableError extends Error {
  override readonly name = "BursarUnavailableError";
  readonly idempotencyKey: string | undefined;

  constructor(message: string, options: { cause?: unknown; idempotencyKey?: string } = {}) {
    super(message, options);
    this.idempotencyKey = options.idempotencyKey;
  }
}
