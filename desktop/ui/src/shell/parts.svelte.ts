/** Which parts of the console the chosen brand uses. */

import { call } from "../api/client.ts";
import type { Schemas } from "../api/types.ts";
import type { Part, Screen } from "./feature.ts";

class Parts {
  isKnown = $state(false);
  #policy = $state.raw<Schemas["ConsolePolicy"]>();
  #latest = 0;

  /** Nothing is hidden while the settings cannot be read. */
  uses(...any: Part[]): boolean {
    return any.some((part) => this.#policy?.[part] ?? true);
  }

  /** Work that waits is never hidden. */
  lists = (screen: Screen): boolean =>
    !screen.parts || this.uses(...screen.parts) || Boolean(screen.count?.());

  async load(brand: number): Promise<void> {
    const turn = ++this.#latest;
    const read = call("settings.view", { path: { brand } }, { background: true });
    const settings = await read.catch(() => undefined);
    if (turn !== this.#latest) return;
    if (settings) this.#policy = settings.console_policy;
    this.isKnown = true;
  }
}

export const parts = new Parts();
