import type { Host } from "./host.ts";

/** Chosen once, before the console is mounted. */
export let host: Host;

export function setHost(chosen: Host): void {
  host = chosen;
}
