/** The console in a browser at /admin. The session is in cookies that scripts cannot read. */

import { type ApiRequest, type ApiResponse, type Counts, type Host, OfflineError } from "./host.ts";

const CSRF_COOKIE = /(?:^|;\s*)(?:__Host-)?bursar_csrf=([^;]+)/;
const TIME_LIMIT_MS = 60_000;

interface Answer extends ApiResponse {
  headers: Headers;
}

async function send(request: ApiRequest): Promise<Answer> {
  const headers = Object.entries({
    "content-type": request.body && "application/json",
    "x-brand-id": request.brandId?.toString(),
    "idempotency-key": request.idempotencyKey,
    "x-unchanged-since": request.unchangedSince,
    "x-background": request.background ? "1" : undefined,
    "x-csrf-token": CSRF_COOKIE.exec(document.cookie)?.[1],
    authorization: request.masterKey && `Bearer ${request.masterKey}`,
  }).filter((header): header is [string, string] => header[1] !== undefined);
  try {
    const response = await fetch(request.path, {
      method: request.method,
      headers,
      body: request.body,
      credentials: request.masterKey ? "omit" : "same-origin",
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    });
    // Not `text()`, which drops the byte-order mark that spreadsheets need in an export.
    const body = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await response.arrayBuffer());
    const readAt = response.headers.get("x-read-at") ?? undefined;
    return { status: response.status, headers: response.headers, body, readAt };
  } catch (cause) {
    throw new OfflineError("The server did not answer.", { cause });
  }
}

function hasExpiredToken({ status, body }: ApiResponse): boolean {
  if (status !== 401) return false;
  try {
    return (JSON.parse(body) as { error: { code: string } }).error.code === "access_token_expired";
  } catch {
    return false;
  }
}

let refreshing: Promise<Answer> | undefined;
let refreshes = 0;

/** A refresh token works once, so requests that expire together share one refresh. */
function refresh(): Promise<Answer> {
  refreshing ??= send({ method: "POST", path: "/api/v1/auth/refresh", body: "{}" })
    .then((answer) => {
      if (answer.status === 200) refreshes += 1;
      return answer;
    })
    .finally(() => (refreshing = undefined));
  return refreshing;
}

async function request(request: ApiRequest): Promise<Answer> {
  const refreshesBefore = refreshes;
  const answer = await send(request);
  if (!hasExpiredToken(answer)) return answer;
  // A slow answer can be about a token that has been replaced since.
  if (refreshes === refreshesBefore) {
    const refreshed = await refresh();
    if (refreshed.status !== 200) return refreshed;
  }
  return send(request);
}

function download(fileName: string, parts: string[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts));
  link.download = fileName;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, TIME_LIMIT_MS);
}

export const browserHost: Host = {
  request,

  hasNoSession: () => !CSRF_COOKIE.test(document.cookie),

  signIn(provider, returnTo) {
    const query = new URLSearchParams({ return_to: returnTo });
    location.assign(`/api/v1/auth/login/${encodeURIComponent(provider)}?${query.toString()}`);
    // The page is being left.
    return new Promise(() => undefined);
  },

  async signOut() {
    const { status } = await request({ method: "POST", path: "/api/v1/auth/logout" });
    if (status !== 200 && status !== 401) throw new Error("The server did not end the session.");
  },

  async saveExport({ path, fileName, brandId }) {
    const url = new URL(path, location.origin);
    const parts: string[] = [];
    for (;;) {
      const response = await request({ method: "GET", path: url.pathname + url.search, brandId });
      if (response.status !== 200) return { outcome: "refused", response };
      parts.push(response.body);
      const cursor = response.headers.get("x-next-cursor");
      if (!cursor) break;
      url.searchParams.set("cursor", cursor);
    }
    download(fileName, parts);
    return { outcome: "saved" };
  },

  saveText(fileName, text) {
    download(fileName, [text]);
    return Promise.resolve({ outcome: "saved" });
  },

  listen(brandId, onCounts, signal) {
    const socket = new WebSocket(
      `${location.origin.replace("http", "ws")}/api/v1/ws?brand=${brandId}`,
    );
    const close = () => {
      socket.close();
    };
    signal.addEventListener("abort", close);
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      onCounts(JSON.parse(data) as Counts);
    };
    return new Promise((resolve) => {
      socket.onclose = () => {
        signal.removeEventListener("abort", close);
        resolve();
      };
    });
  },

  parts: {},
};
