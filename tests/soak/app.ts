/** The owner's app. It knows only what Bursar's webhooks tell it, and is sometimes down. */

import { type Message, verify } from "../harness/listener.ts";
import { ADMIN } from "../harness/shop.ts";
import { DAY } from "../simulators/clock.ts";
import type { World } from "./world.ts";

const ORIGIN = "https://game.example.com";

export class App {
  /** Why each message that did not verify was turned away. */
  readonly unverified: string[] = [];
  readonly #latest = new Map<string, Message>();

  async listen({ bursar, chance, tally, now }: World): Promise<void> {
    const { secret } = await bursar.master.create<{ secret: string }>(`${ADMIN}/endpoints`, {
      url: `${ORIGIN}/hooks`,
    });
    const isDown = chance.fork("app").deck({ yes: 1, no: 9 });
    bursar.network.serve(ORIGIN, async (request) => {
      const [headers, body] = [Object.fromEntries(request.headers), await request.text()];
      let message: Message;
      try {
        message = verify({ at: bursar.clock.now(), headers, body }, secret);
      } catch (error) {
        this.unverified.push(String(error));
        return new Response(null, { status: 401 });
      }
      // Bursar gives up after three days, which here are only a few runs of the jobs.
      const { timestamp } = JSON.parse(body) as { timestamp: string };
      if (now() - Date.parse(timestamp) < DAY && isDown() === "yes") {
        tally.add("messages refused by the app");
        return new Response(null, { status: 500 });
      }
      tally.add("messages heard");
      const known = this.#latest.get(message.subject);
      if (!known || message.version > known.version) this.#latest.set(message.subject, message);
      return new Response();
    });
  }

  /** The `data` of the subject's highest version. */
  knows(subject: string): Record<string, unknown> | undefined {
    return this.#latest.get(subject)?.data;
  }
}
