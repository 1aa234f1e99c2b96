/** Data for a screen. It is read again when its inputs change, and after every action. */

import { untrack } from "svelte";

import { LARGEST_PAGE, readPage } from "./client.ts";
import { context } from "./context.svelte.ts";
import { Problem } from "./problem.ts";
import type { Input, Item, ListId, Page } from "./types.ts";

const PAGE_SIZE = 50;

/** Made while a component starts. State that `load` reads before it first awaits is tracked. */
export class Resource<T> {
  value = $state.raw<T>();
  problem = $state.raw<Problem>();
  isLoading = $state(true);
  #latest: Promise<T> | undefined;

  constructor(load: () => Promise<T>) {
    $effect(() => {
      // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes
      context.revision;
      void this.follow(load());
    });
  }

  /** Only the newest request counts, in whatever order the answers come. */
  protected async follow(request: Promise<T>): Promise<void> {
    this.#latest = request;
    this.isLoading = true;
    const outcome = await request.then(
      (value) => ({ value, problem: undefined }),
      (error: unknown) => ({ value: undefined, problem: Problem.of(error) }),
    );
    if (this.#latest !== request) return;
    this.value = outcome.value;
    this.problem = outcome.problem;
    this.isLoading = false;
  }
}

/** A list that grows a page at a time. */
export class PagedList<Id extends ListId> extends Resource<Page<Item<Id>>> {
  readonly #read: (cursor: string) => Promise<Page<Item<Id>>>;
  readonly #extent: { input: string; length: number };

  /** `follow` reads any further state whose change makes the list stale. */
  constructor(id: Id, input: () => Input<Id>, follow?: () => void) {
    // After an action, a list that was extended keeps its length, and the reader their place.
    const extent = { input: "", length: PAGE_SIZE };
    let revision: number | undefined;
    super(() => {
      follow?.();
      const current = JSON.stringify(input());
      // The operator did nothing, so this must not keep their session alive.
      const background = current === extent.input && revision === context.revision;
      revision = context.revision;
      if (current !== extent.input) Object.assign(extent, { input: current, length: PAGE_SIZE });
      return readPage(
        id,
        input(),
        { limit: Math.min(extent.length, LARGEST_PAGE) },
        { background },
      );
    });
    this.#extent = extent;
    this.#read = (cursor) => readPage(id, untrack(input), { cursor, limit: PAGE_SIZE });
  }

  get items(): Item<Id>[] {
    return this.value?.items ?? [];
  }

  showMore = (): void => {
    const shown = this.value;
    if (!shown?.next_cursor || this.isLoading) return;
    this.#extent.length = shown.items.length + PAGE_SIZE;
    const longer = this.#read(shown.next_cursor);
    void this.follow(longer.then((page) => ({ ...page, items: [...shown.items, ...page.items] })));
  };
}
