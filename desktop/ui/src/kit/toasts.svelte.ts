import type { Tone } from "./tone.ts";

const LIFE_MS = 6000;
const MOST_SHOWN = 3;

export const toasts = $state<{ id: number; text: string; tone: Tone }[]>([]);
let lastId = 0;

export function toast(text: string, tone: Tone = "good"): void {
  const id = ++lastId;
  if (toasts.push({ id, text, tone }) > MOST_SHOWN) toasts.shift();
  setTimeout(() => {
    if (toasts[0]?.id === id) toasts.shift();
  }, LIFE_MS);
}
