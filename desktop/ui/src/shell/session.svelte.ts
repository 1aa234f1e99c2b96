/** Who is signed in, to which server, and what they may do there. */

import { call, needsMasterKey, readAll } from "../api/client.ts";
import { context } from "../api/context.svelte.ts";
import { Problem } from "../api/problem.ts";
import type { OperationId, Schemas } from "../api/types.ts";
import { host } from "../host/current.ts";
import { keepDraft } from "../kit/drafts.ts";

const BRAND_KEY = "bursar.brand";

class Session {
  status = $state.raw<Schemas["Status"]>();
  /** `null` when nobody is signed in, and `undefined` until that is known. */
  me = $state.raw<Schemas["Me"] | null>();
  brands = $state.raw<Schemas["Brand"][]>([]);
  /** Why it is not known who is signed in. */
  problem = $state.raw<Problem>();
  /** The session ended while the console was open, and not by signing out. */
  hasLapsed = $state(false);
  /** Why the account that was signed in is no longer let in. */
  shutOut = $state<string>();
  /** Grows whenever the session ends, so that an answer from before cannot bring it back. */
  #generation = 0;

  constructor() {
    context.onSignedOut = () => {
      if (this.me) {
        keepDraft(this.me.id);
        this.hasLapsed = true;
      }
      this.#end();
    };
  }

  /** Why the server would refuse this operation, if it would. */
  refusal(id: OperationId): Schemas["ApiError"] | undefined {
    return needsMasterKey(id) ? undefined : this.me?.refused_actions[id];
  }

  may(id: OperationId): boolean {
    return !this.refusal(id);
  }

  /** Forgets all that was known: the desktop app may have changed to another server. */
  reset(): void {
    this.#generation += 1;
    this.status = this.me = this.problem = this.shutOut = undefined;
    this.hasLapsed = false;
  }

  async load(): Promise<void> {
    const generation = this.#generation;
    try {
      this.status ??= await call("status.view", {});
      if (host.hasNoSession?.()) {
        context.onSignedOut();
        return;
      }
      const me = await call("auth.me", {}, { background: true });
      const brands = me.refused_actions["brand.list"] ? [] : await readAll("brand.list", {});
      if (generation !== this.#generation) return;
      this.brands = brands.toSorted((a, b) => a.id - b.id);
      // For an address that names no brand, or one that has been taken from them.
      this.chooseBrand(this.me ? context.brandId : Number(localStorage.getItem(BRAND_KEY)));
      this.me = me;
      this.problem = this.shutOut = undefined;
      this.hasLapsed = false;
    } catch (error) {
      if (generation !== this.#generation) return;
      this.problem = Problem.of(error);
      // Anyone who is let in at all may ask who they are.
      if (this.problem.code !== "forbidden") return;
      this.shutOut = this.problem.message;
      context.onSignedOut();
    }
  }

  chooseBrand(id: number): void {
    context.brandId = (this.brands.find((brand) => brand.id === id) ?? this.brands[0])?.id ?? 1;
    localStorage.setItem(BRAND_KEY, String(context.brandId));
  }

  brandNames(ids: number[]): string {
    const nameOf = (id: number) => this.brands.find((it) => it.id === id)?.name ?? `Brand ${id}`;
    return ids.map(nameOf).join(", ") || "None";
  }

  async signOut(): Promise<void> {
    try {
      await host.signOut();
    } catch (error) {
      // An account that is shut out is refused even this, and has nothing left to end.
      await this.load();
      if (this.me) throw error;
    }
    this.#end();
    this.hasLapsed = false;
  }

  #end(): void {
    this.#generation += 1;
    this.me = null;
    this.problem = undefined;
  }
}

export const session = new Session();
