import type Plus from "@lucide/svelte/icons/plus";

/** Any of Lucide's icons. Its own `LucideIcon` would make every type check read all of them. */
export type IconComponent = typeof Plus;
