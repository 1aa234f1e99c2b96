/** The kit: a world that takes one step at a time, and that can be replaced by a new one. */

import { serveGame } from "../demo/history/selling.ts";
import { MINUTE } from "../simulators/clock.ts";
import { MAILBOX_URL } from "../worker/protocol.ts";
import { deliverDue, postFromPayPal } from "./courier.ts";
import type { Step } from "./journal.ts";
import { answerOutbound } from "./outbound.ts";
import { seed } from "./seed.ts";
import { catchUp } from "./time.ts";
import { World, type WorldOptions } from "./world.ts";

export interface KitOptions extends WorldOptions {
  keep: boolean;
  /** For what the developer should see at once. */
  warn: (text: string) => void;
}

export type Deed = string | Pick<Step, "title" | "return_url">;

interface Changes {
  items: { player: string; active: boolean; tier: string; paid_through: string | null }[];
  next_cursor: string | null;
  resume_cursor: string;
}

const BETWEEN_STEPS = "Meanwhile";

export class Kit {
  readonly #options: KitOptions;
  readonly #cron = setInterval(() => {
    this.#inBackground(catchUp);
  }, MINUTE).unref();
  #world: Promise<World>;
  #lastStep: Promise<unknown> = Promise.resolve();
  #isStopping = false;
  #isDeliveryPlanned = false;

  constructor(options: KitOptions) {
    this.#options = options;
    this.#world = this.#open();
  }

  /** It waits while the kit starts or is reset. */
  get world(): Promise<World> {
    return this.#world;
  }

  /** Ends when the events that `act` caused have been delivered, and Bursar has done with them. */
  step(act: (world: World) => Deed | Promise<Deed>): Promise<Step> {
    return this.#inTurn(async (world) => {
      await this.#conclude(world, BETWEEN_STEPS);
      const deed = await act(world);
      const { title, return_url } =
        typeof deed === "string" ? { title: deed, return_url: undefined } : deed;
      return { ...(await this.#conclude(world, title)), return_url };
    });
  }

  /** Brings the journal up to date with what was done through Bursar itself. */
  look(): Promise<World> {
    return this.#inTurn(async (world) => {
      await this.#conclude(world, BETWEEN_STEPS);
      return world;
    });
  }

  reset(): Promise<Step> {
    return this.#inTurn(async (old) => {
      const replace = async () => {
        await old.install.stop();
        await World.erase(this.#options.folder);
        return this.#open(old);
      };
      return this.#conclude(await (this.#world = replace()), "Reset");
    });
  }

  save(world: World): void {
    if (this.#options.keep) world.save();
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    clearInterval(this.#cron);
    const world = await this.#world.catch(() => undefined);
    if (world) this.save(world);
    await world?.install.stop();
  }

  async #open(old?: World): Promise<World> {
    const world = await World.open({ ...this.#options, mode: old?.mode ?? this.#options.mode });
    const { network, settle } = world.install;
    try {
      const answer = (request: Request) => answerOutbound(world, request, this.#options.warn);
      network.serveAllOthers(answer);
      network.serve(new URL(MAILBOX_URL).origin, answer);
      if (world.mode === "demo") serveGame(network);
      if (!world.wasKept) await seed(world, old?.memory.appKey);
      await settle();
      await readChanges(world);
    } catch (error) {
      await world.install.stop();
      throw error;
    }
    // Only now: the demo delivers its own events, and loses some on purpose.
    world.paypal.onEvent = (event) => {
      postFromPayPal(world, event);
      this.#deliverSoon();
    };
    network.intercept(/./, async (request, host) => {
      const response = await host(request);
      network.calls.length = 0;
      if (request.method !== "GET") this.save(world);
      return response;
    });
    this.save(world);
    return world;
  }

  #inTurn<T>(work: (world: World) => Promise<T>): Promise<T> {
    const result = this.#lastStep.then(async () => work(await this.#world));
    this.#lastStep = result.catch(() => undefined);
    return result;
  }

  /** For an event that Bursar's own call caused. Many at once share one turn. */
  #deliverSoon(): void {
    if (this.#isDeliveryPlanned) return;
    this.#isDeliveryPlanned = true;
    this.#inBackground(() => {
      this.#isDeliveryPlanned = false;
    });
  }

  #inBackground(work: (world: World) => Promise<void> | void): void {
    this.#inTurn(async (world) => {
      await work(world);
      await this.#conclude(world, BETWEEN_STEPS);
    }).catch((error: unknown) => {
      if (!this.#isStopping) this.#options.warn(String(error));
    });
  }

  async #conclude(world: World, title: string): Promise<Step> {
    await deliverDue(world);
    for (const { player, active, tier, paid_through } of await readChanges(world)) {
      const standing = active
        ? `active, tier ${tier}, paid through ${paid_through ?? "nothing yet"}`
        : "not active";
      world.journal.note("entitlement", `${player}: ${standing}`);
    }
    const step = world.journal.close(title, { unlessEmpty: title === BETWEEN_STEPS });
    this.save(world);
    return step;
  }
}

/** The entitlements that have changed since the last call, in every brand. */
async function readChanges(world: World): Promise<Changes["items"]> {
  const { cursors } = world.memory;
  const changed: Changes["items"] = [];
  for (const [brand, api] of await world.brands()) {
    let page: Changes;
    do {
      page = await api.read(`/api/v1/entitlements?limit=500&cursor=${cursors.get(brand) ?? ""}`);
      changed.push(...page.items);
      cursors.set(brand, page.resume_cursor);
    } while (page.next_cursor !== null);
  }
  return changed;
}
