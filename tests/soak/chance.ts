/** Seeded choices. */

import { createHash } from "node:crypto";

export class Chance {
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** A stream of its own, so that one part's draws do not shift another's. */
  fork(name: string): Chance {
    return new Chance(`${this.#seed}/${name}`);
  }

  /** A whole number, with both ends included. */
  between(least: number, most: number): number {
    const digest = createHash("sha256").update(`${this.#seed}#${this.#draws++}`).digest();
    return least + (digest.readUIntBE(0, 6) % (most - least + 1));
  }

  oneIn(times: number): boolean {
    return this.between(1, times) === 1;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? items[this.between(0, items.length - 1)] : undefined;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.between(0, 2 ** 32) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }

  /** Deals from a shuffled deck with so many cards of each kind, so even a short run sees them all. */
  deck<Kind extends string>(cards: Record<Kind, number>): () => Kind {
    const full = Object.entries<number>(cards).flatMap(([kind, count]) =>
      Array<Kind>(count).fill(kind as Kind),
    );
    let left: Kind[] = [];
    return () => {
      if (left.length === 0) left = this.shuffled(full);
      return left.pop() as Kind;
    };
  }
}
