import { SvelteSet } from "svelte/reactivity";

/** The ticked rows of a list. A row that has left the list no longer counts. */
export class Selection<T extends { id: string }> {
  readonly #ticked = new SvelteSet<string>();
  readonly shown: () => T[];

  constructor(shown: () => T[]) {
    this.shown = shown;
  }

  get items(): T[] {
    return this.shown().filter(({ id }) => this.#ticked.has(id));
  }

  countAmong(items: T[]): number {
    return items.filter(({ id }) => this.#ticked.has(id)).length;
  }

  tick(items: T[], isOn: boolean): void {
    for (const { id } of items) this.#ticked[isOn ? "add" : "delete"](id);
  }

  clear = (): void => {
    this.#ticked.clear();
  };
}
