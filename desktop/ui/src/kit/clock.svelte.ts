import { createSubscriber } from "svelte/reactivity";

const TICK_MS = 30_000;

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, TICK_MS);
  return () => {
    clearInterval(timer);
  };
});

/** The time, which keeps whatever reads it up to date. */
export function now(): number {
  subscribe();
  return Date.now();
}

export const isPast = (time: string): boolean => Date.parse(time) <= now();
