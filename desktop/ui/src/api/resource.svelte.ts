/** Data for a screen. It is read again when its inputs change, and after every action. */

import { untrack } from "svelte";
import { on } from "svelte/events";

import { LARGEST_PAGE, readPage } from "./client.ts";
import { context } from "./context.svelte.ts";
import { OPERATIONS } from "./generated/operations.ts";
import { Problem } from "./problem.ts";
import type { Input, Item, ListId, Page } from "./types.ts";

const PAGE_SIZE = 50;
const REFRESH_MS = 15_000;

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- read only as a dialog opens
const onScreen = new Set<Resource<unknown>>();

/** When the oldest of what is on screen was read, by the server's clock. */
export const screenReadAt = (): string | undefined =>
  [...onScreen].flatMap(({ readAt }) => readAt ?? []).sort()[0];

/** Made while a component starts. State that `load` reads before it first awaits is tracked. */
export class Resource<T> {
  value = $state.raw<T>();
  problem = $state.raw<Problem>();
  isLoading = $state(true);
  readAt: string | undefined;
  #latest: Promise<T> | undefined;

  constructor(load: () => Promise<T>) {
    $effect(() => {
      // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes
      context.revision;
      void this.follow(load());
    });
    $effect(() => {
      onScreen.add(this);
      return () => onScreen.delete(this);
    });
  }

  /** Reads again unnoticed. What is shown stays if that fails, or if another read has begun. */
  protected async refresh(read: () => Promise<T>): Promise<void> {
    if (this.isLoading || this.problem) return;
    const latest = this.#latest;
    const value = await read().catch(() => undefined);
    if (value === undefined || this.#latest !== latest) return;
    this.readAt = context.answeredAt;
    if (JSON.stringify(value) !== JSON.stringify(this.value)) this.value = value;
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
    this.readAt = context.answeredAt;
    this.value = outcome.value;
    this.problem = outcome.problem;
    this.isLoading = false;
  }
}

/** A list that grows a page at a time, and keeps itself up to date while it is in view. */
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

    // The feed tells only of what waits for a person. Each read of an audited list would be logged.
    if ("isAudited" in OPERATIONS[id]) return;
    const refresh = () => {
      if (document.hidden || extent.length > LARGEST_PAGE) return;
      void this.refresh(() =>
        readPage(id, input(), { limit: extent.length }, { background: true }),
      );
    };
    $effect(() => {
      const timer = setInterval(refresh, REFRESH_MS);
      const stop = on(document, "visibilitychange", refresh);
      return () => {
        clearInterval(timer);
        stop();
      };
    });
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
