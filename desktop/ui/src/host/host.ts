/** What the console needs from where it runs: a browser at /admin, or the desktop app. */

import type { Component, Snippet } from "svelte";

import type { Schemas } from "../api/types.ts";

export type Counts = Schemas["Waiting"];

export interface ApiRequest {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** From the server's root, with its query: `/api/v1/admin/plans?limit=50`. */
  path: string;
  /** JSON text. */
  body?: string;
  brandId?: number;
  idempotencyKey?: string;
  /** Has a change refused if another has changed the same fields since this `readAt`. */
  unchangedSince?: string;
  /** Sent in place of the session, for this one request, and kept nowhere. */
  masterKey?: string;
  /** Not the operator's doing, so it must not keep an idle session alive. */
  background?: boolean;
}

export interface ApiResponse {
  status: number;
  body: string;
  /** By the server's clock. */
  readAt?: string;
}

export interface ExportRequest {
  /** A route that answers in pages with `X-Next-Cursor`, with its query. */
  path: string;
  fileName: string;
  brandId?: number;
}

export type ExportResult =
  { outcome: "saved" } | { outcome: "cancelled" } | { outcome: "refused"; response: ApiResponse };

/** The server could not be reached. Every answer that did come is an `ApiResponse`. */
export class OfflineError extends Error {}

/** Parts of the interface that only one host has. */
export interface HostParts {
  /** Wraps the whole console, and shows it once there is a server to talk to. */
  Frame?: Component<{ children: Snippet }>;
  /** In the sidebar and on the sign-in page: which server this is, and how to change it. */
  Server?: Component;
  /** Above every signed-in page. */
  Banner?: Component;
  /** At the top of the audit page. */
  AuditPanel?: Component;
}

export interface Host {
  /** Refreshes an expired access token by itself, so a 401 from here means "sign in". */
  request(request: ApiRequest): Promise<ApiResponse>;
  /** True if it is plain without asking. Asking would put a refusal in the audit log. */
  hasNoSession?(): boolean;
  /** Resolves once signed in, or leaves the page and comes back to `returnTo`. */
  signIn(provider: string, returnTo: string, signal: AbortSignal): Promise<void>;
  signOut(): Promise<void>;
  saveExport(request: ExportRequest): Promise<ExportResult>;
  /** For what the server gives only once. */
  saveText(fileName: string, text: string): Promise<ExportResult>;
  /** Opens the live feed, and settles when it has closed, for whatever reason. */
  listen(brandId: number, onCounts: (counts: Counts) => void, signal: AbortSignal): Promise<void>;
  parts: HostParts;
}
