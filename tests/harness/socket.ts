/** A real WebSocket client for the live feed. */

import { EventEmitter, once } from "node:events";

import type { Bursar } from "./bursar.ts";
import { CLOCK_HEADER } from "./wrapper/protocol.ts";

export type Counts = Record<
  "deposits" | "withdrawals" | "held_events" | "reviews" | "alerts",
  number | null
>;

/** What the feed does next: it sends counts, or it closes. */
export type Heard = Counts | { code: number; reason: string };

export interface Handshake {
  token?: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
}

export class FeedSocket {
  readonly #socket: WebSocket;
  readonly #heard: Heard[] = [];
  readonly #news = new EventEmitter();

  static async open(bursar: Bursar, { token, query = { brand: "1" }, headers }: Handshake) {
    const url = new URL(
      `/api/v1/ws?${new URLSearchParams(query).toString()}`,
      await bursar.address(),
    );
    const socket = new WebSocket(url, {
      protocols: token === undefined ? [] : ["bearer", token],
      headers: { ...headers, [CLOCK_HEADER]: String(bursar.clock.now().getTime()) },
    });
    const feed = new FeedSocket(socket);
    await once(socket, "open", { signal: AbortSignal.timeout(60_000) });
    return feed;
  }

  private constructor(socket: WebSocket) {
    this.#socket = socket;
    const hear = (heard: Heard) => {
      this.#heard.push(heard);
      this.#news.emit("heard");
    };
    socket.addEventListener("message", ({ data }) => {
      hear(JSON.parse(data as string) as Counts);
    });
    socket.addEventListener("close", ({ code, reason }) => {
      hear({ code, reason });
    });
  }

  get protocol(): string {
    return this.#socket.protocol;
  }

  async next(): Promise<Heard> {
    for (;;) {
      const heard = this.#heard.shift();
      if (heard) return heard;
      await once(this.#news, "heard", { signal: AbortSignal.timeout(60_000) });
    }
  }
}
