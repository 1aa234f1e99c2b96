import { LRUCache } from "lru-cache";

import type { Bursar } from "./client.ts";
import { BursarUnavailableError } from "./errors.ts";
import { asOf, changesAt } from "./expiry.ts";
import type { Entitlement, Message } from "./types.ts";

export interface CacheOptions {
  /** How long an answer is used without asking again. The default is 5 minutes. */
  freshForMs?: number;
  /** How long after it was last known to be right it is used while Bursar is down. The default is 24 hours. */
  staleForMs?: number;
  /** Beyond this many, those that were asked for longest ago go. The default is 100,000. */
  maxPlayers?: number;
  now?: () => number;
}

interface Entry {
  entitlement: Entitlement;
  knownAt: number;
}

/** So that an outage costs one slow check now and then, and not every check. */
const PAUSE_AFTER_FAILURE_MS = 10_000;

/** Entitlements in memory, kept up to date by `apply`, by `sync`, or else by asking again. */
export class EntitlementCache {
  readonly #bursar: Pick<Bursar, "entitlement" | "entitlementChanges">;
  readonly #options: Required<CacheOptions>;
  readonly #entries: LRUCache<string, Entry>;
  #cursor: string | undefined;
  /** The highest version that the list has given, and when it was last read to its end. */
  #synced = { version: 0, at: -Infinity };
  #failedAt = -Infinity;

  constructor(
    bursar: Pick<Bursar, "entitlement" | "entitlementChanges">,
    options: CacheOptions = {},
  ) {
    const {
      freshForMs = 5 * 60_000,
      staleForMs = 24 * 3_600_000,
      maxPlayers = 100_000,
      now = () => Date.now(),
    } = options;
    this.#bursar = bursar;
    this.#options = { freshForMs, staleForMs, maxPlayers, now };
    this.#entries = new LRUCache({ max: maxPlayers });
  }

  /** Throws `BursarUnavailableError` if Bursar is down and nothing recent enough is known. */
  async get(player: string): Promise<Entitlement> {
    const { now, freshForMs } = this.#options;
    const known = this.#known(player, freshForMs);
    if (known && now() < changesAt(known)) return known;
    const stale = now() - this.#failedAt < PAUSE_AFTER_FAILURE_MS && this.#stale(player);
    if (stale) return stale;
    try {
      return await this.refresh(player);
    } catch (error) {
      if (!(error instanceof BursarUnavailableError)) throw error;
      this.#failedAt = now();
      const fallback = this.#stale(player);
      if (fallback) return fallback;
      throw error;
    }
  }

  /** Asks Bursar whatever is known, as when a player comes back from a checkout. */
  async refresh(player: string): Promise<Entitlement> {
    const askedAt = this.#options.now();
    const entitlement = await this.#bursar.entitlement(player);
    this.#failedAt = -Infinity;
    return this.#store(entitlement, askedAt);
  }

  /** Takes any verified message, in any order and any number of times. */
  apply(message: Message): void {
    if (message.type !== "entitlement.changed") return;
    // One that is resent from before an upgrade has no version in its data.
    const version = Math.max(message.version, message.data.version || 0);
    const held = this.#entries.peek(message.data.player)?.entitlement.version;
    if (version <= Math.max(held ?? 0, this.#synced.version)) return;
    // It may have been on its way for days.
    this.#store(
      { ...message.data, version },
      Math.min(Date.parse(message.timestamp), this.#options.now()),
    );
  }

  /**
   * Reads all that has changed since the last call, or everything the first time. It then knows
   * that the rest has not changed, so calling it more often than `freshForMs` keeps all of it warm.
   */
  async sync(): Promise<void> {
    for (;;) {
      const askedAt = this.#options.now();
      const page = await this.#bursar.entitlementChanges(this.#cursor);
      for (const entitlement of page.items) this.#store(entitlement, askedAt);
      this.#cursor = page.resume_cursor;
      this.#synced.version = Math.max(this.#synced.version, Number(page.resume_cursor));
      if (page.next_cursor !== null) continue;
      this.#synced.at = Math.max(this.#synced.at, askedAt);
      return;
    }
  }

  /** At the same version the later reading wins, since the clock changes an entitlement too. */
  #store(entitlement: Entitlement, knownAt: number): Entitlement {
    const held = this.#entries.get(entitlement.player);
    const rise = entitlement.version - (held?.entitlement.version ?? -1);
    if (held && (rise < 0 || (rise === 0 && knownAt < held.knownAt))) return held.entitlement;
    this.#entries.set(entitlement.player, { entitlement, knownAt });
    return entitlement;
  }

  #known(player: string, withinMs: number): Entitlement | undefined {
    const entry = this.#entries.get(player);
    const age = entry && this.#options.now() - Math.max(entry.knownAt, this.#synced.at);
    return age !== undefined && age < withinMs ? entry?.entitlement : undefined;
  }

  #stale(player: string): Entitlement | undefined {
    const known = this.#known(player, this.#options.staleForMs);
    return known && asOf(known, this.#options.now());
  }
}
