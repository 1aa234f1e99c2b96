/** The owner's app, as far as Bursar's webhooks go. It verifies with the standard's own library. */

import { mock } from "node:test";

import { Webhook } from "standardwebhooks";

import type { Bursar } from "./bursar.ts";
import { expectAsDescribed } from "./described.ts";
import { ADMIN } from "./shop.ts";

export interface Message {
  id: string;
  type: string;
  brand: { id: number; code: string };
  subject: string;
  version: number;
  data: Record<string, unknown>;
}

interface Received {
  at: Date;
  headers: Record<string, string>;
  body: string;
}

export class Listener {
  readonly received: Received[] = [];
  status = 200;
  path = "";
  secret = "";
  readonly #bursar: Bursar;

  static async add(bursar: Bursar, host: string, types?: string[]): Promise<Listener> {
    const listener = new Listener(bursar);
    bursar.network.serve(`https://${host}`, async (request) => {
      const headers = Object.fromEntries(request.headers);
      listener.received.push({ at: bursar.clock.now(), headers, body: await request.text() });
      return new Response(null, { status: listener.status });
    });
    const body = { url: `https://${host}/hooks`, types };
    const { id, secret } = await bursar.master.create<{ id: string; secret: string }>(
      `${ADMIN}/endpoints`,
      body,
    );
    return Object.assign(listener, { path: `${ADMIN}/endpoints/${id}`, secret });
  }

  private constructor(bursar: Bursar) {
    this.#bursar = bursar;
  }

  /** What has come since the last call, each verified as of when it came. */
  async take(): Promise<Message[]> {
    await this.#bursar.settle();
    return this.received.splice(0).map((received) => verify(received, this.secret));
  }
}

export function verify({ at, headers, body }: Received, secret: string): Message {
  const now = mock.method(Date, "now", () => at.getTime());
  try {
    const message = new Webhook(secret).verify(body, headers) as Message;
    expectAsDescribed(message);
    return message;
  } finally {
    now.mock.restore();
  }
}
