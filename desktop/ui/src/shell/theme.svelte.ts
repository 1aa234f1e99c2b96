import { MediaQuery } from "svelte/reactivity";

const STORAGE_KEY = "bursar.theme";
const systemIsDark = new MediaQuery("prefers-color-scheme: dark");

class Theme {
  #chosen = $state(localStorage.getItem(STORAGE_KEY));

  get shown(): string {
    return this.#chosen ?? this.#ofSystem;
  }

  /** Switching back to the system's theme means following the system again. */
  toggle = (): void => {
    const next = this.shown === "dark" ? "light" : "dark";
    this.#chosen = next === this.#ofSystem ? null : next;
    if (this.#chosen) localStorage.setItem(STORAGE_KEY, this.#chosen);
    else localStorage.removeItem(STORAGE_KEY);
  };

  get #ofSystem(): string {
    return systemIsDark.current ? "dark" : "light";
  }
}

export const theme = new Theme();
