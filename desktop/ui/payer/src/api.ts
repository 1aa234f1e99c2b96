/** The API as a player calls it. Their session is in cookies that scripts cannot read. */

import type { Schemas } from "../../src/api/types.ts";

export type { Schemas };

export interface Page<T> {
  items: T[];
  next_cursor: string | null;
}

export const BRAND = Number(location.pathname.split("/")[2]) || 1;

const TIME_LIMIT_MS = 60_000;
const FIELD_NAMES: Record<string, string> = { coupon: "That code", code: "That code" };

/** Its message is for the player to read. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, { code, message, fields }: Partial<Schemas["ErrorBody"]["error"]>) {
    const causes = Object.entries(fields ?? {}).map(
      ([name, cause]) => `${FIELD_NAMES[name] ?? `The ${name.replaceAll("_", " ")}`} ${cause}.`,
    );
    super(causes.join(" ") || (message ?? "Something went wrong. Try again."));
    this.status = status;
    this.code = code ?? "unknown";
  }
}

const cookie = (name: string): string | undefined =>
  new RegExp(`(?:^|;\\s*)(?:__Host-)?${name}=([^;]+)`).exec(document.cookie)?.[1];

/** Fixed as the page loads, so that a visit which runs out never turns into another session. */
export const IS_VISIT = cookie("bursar_visit_csrf") !== undefined;

const csrfToken = (): string | undefined => cookie(IS_VISIT ? "bursar_visit_csrf" : "bursar_csrf");

export const hasSession = (): boolean => csrfToken() !== undefined;

async function send<T>(method: string, path: string, body?: object): Promise<T> {
  const headers = {
    "content-type": "application/json",
    "x-brand-id": String(BRAND),
    "x-csrf-token": csrfToken() ?? "",
    ...(IS_VISIT && { "x-visit": "1" }),
  };
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  const response = await fetch(`/api/v1${path}`, {
    method,
    headers,
    body: JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new Refusal(0, { message: "There is no connection. Check yours, and try again." });
  });
  const answer: unknown = await response.json().catch(() => ({}));
  if (!response.ok)
    throw new Refusal(response.status, (answer as Partial<Schemas["ErrorBody"]>).error ?? {});
  return answer as T;
}

let refreshing: Promise<unknown> | undefined;

export async function call<T>(method: string, path: string, body?: object): Promise<T> {
  try {
    return await send(method, path, body);
  } catch (error) {
    if (IS_VISIT || !(error instanceof Refusal) || error.code !== "access_token_expired")
      throw error;
    // A refresh token works once, so requests that expire together share one refresh.
    await (refreshing ??= send("POST", "/auth/refresh", {}).finally(
      () => (refreshing = undefined),
    ));
    return send(method, path, body);
  }
}

export const ofPlayer = (player: string, rest = ""): string =>
  `/players/${encodeURIComponent(player)}${rest}`;
