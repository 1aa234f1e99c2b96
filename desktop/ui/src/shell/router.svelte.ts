/** The address bar as state. */

export const HOME = "/admin";

type Changes = Record<string, string | undefined>;

function withChanges(path: string, search: string, changes: Changes): string {
  const kept = { ...Object.fromEntries(new URLSearchParams(search)), ...changes };
  const pairs = Object.entries(kept).filter((pair): pair is [string, string] => Boolean(pair[1]));
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs).toString()}` : path;
}

export const withQuery = (path: string, query: Changes): string => withChanges(path, "", query);

/** An address that names no brand means the one that it is opened from. */
export function inBrand(address: string, brand: number | undefined): string {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- only parses
  const { pathname, search, searchParams, hash } = new URL(address, "https://console.invalid");
  if (brand === undefined || searchParams.get("brand")) return address;
  return withChanges(pathname, search, { brand: String(brand) }) + hash;
}

export const isConsolePath = (path: string): boolean => /^\/admin(?:[/?]|$)/.test(path);

// The desktop app opens at the root.
if (!isConsolePath(location.pathname)) history.replaceState(null, "", HOME);

class Router {
  path = $state(location.pathname);
  #search = $state(location.search);
  /** The brand that the console is open in. */
  brand = $state<number>();

  get address(): string {
    return this.path + this.#search;
  }

  get(name: string): string | undefined {
    return new URLSearchParams(this.#search).get(name) ?? undefined;
  }

  /** This page's address with other filters. An empty value removes one. */
  with(changes: Changes): string {
    return withChanges(this.path, this.#search, changes);
  }

  set(changes: Changes): void {
    this.go(this.with(changes));
  }

  go(address: string): void {
    const whole = inBrand(address, this.brand);
    if (whole !== this.address) history.pushState(null, "", whole);
    this.sync();
  }

  replace(address: string): void {
    history.replaceState(null, "", address);
    this.sync();
  }

  sync = (): void => {
    this.path = location.pathname;
    this.#search = location.search;
  };

  /** Lets pages use plain links. A click that asks for a new tab is left to the browser. */
  followLink = (event: MouseEvent): void => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    const isModified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (!href || !isConsolePath(href) || isModified || event.defaultPrevented) return;
    event.preventDefault();
    this.go(href);
  };
}

export const router = new Router();
