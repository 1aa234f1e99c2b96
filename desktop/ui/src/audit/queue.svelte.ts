/**
 * The review queue, and the item that is on screen. The list follows other reviewers, but that item
 * stays until its reader moves on, so a key never acts on something that they have not read.
 */

import { untrack } from "svelte";

import { call } from "../api/client.ts";
import { PagedList, Resource } from "../api/resource.svelte.ts";
import type { Query, Schemas } from "../api/types.ts";
import { waiting } from "../shell/waiting.svelte.ts";

type Item = Schemas["DiscussedItemWithPermissions"];

export class Queue {
  readonly list: PagedList<"review.list">;
  /** The item as it was when it was chosen. */
  #chosen = $state.raw<Item>();
  #place = 0;
  readonly #departed: Resource<Item | undefined>;

  constructor(query: () => Query<"review.list">) {
    this.list = new PagedList(
      "review.list",
      () => ({ query: query() }),
      () => {
        waiting.follow("reviews");
      },
    );

    const departed = $derived(this.position < 0 ? this.#chosen?.seq : undefined);
    this.#departed = new Resource(async () => {
      if (departed === undefined) return undefined;
      const only = { entry: String(departed), all_brands: true };
      return (await call("review.list", { query: only }, { background: true })).items[0];
    });

    $effect(() => {
      query();
      this.#place = 0;
      this.release();
    });
    $effect(() => {
      if (!this.#chosen && !this.list.isLoading && this.list.items.length > 0) {
        untrack(() => {
          this.choose(this.#place);
        });
      }
    });
  }

  /** -1 once the item has left the list. */
  get position(): number {
    return this.list.items.findIndex(({ seq }) => seq === this.#chosen?.seq);
  }

  get item(): Item | undefined {
    const departed = this.#departed.value;
    const latest = departed?.seq === this.#chosen?.seq ? departed : undefined;
    return this.list.items[this.position] ?? latest ?? this.#chosen;
  }

  get remarksSeen(): number {
    return this.#chosen?.remarks.length ?? 0;
  }

  choose(place: number): void {
    this.#place = Math.max(0, Math.min(place, this.list.items.length - 1));
    this.#chosen = this.list.items[this.#place];
  }

  move(step: number): void {
    const next = this.position < 0 ? this.#place + Math.min(step, 0) : this.position + step;
    this.choose(next);
  }

  /** Its reader has dealt with it, so whatever has its place once the list is read again follows. */
  release = (): void => {
    this.#chosen = undefined;
  };
}
