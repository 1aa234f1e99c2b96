/** What a feature's folder offers the console, from its `feature.ts`. */

import type { Component } from "svelte";

import type { OperationId, Schemas } from "../api/types.ts";
import type { IconComponent } from "../kit/icon.ts";

/** From top to bottom. The first has no heading. */
export const SIDEBAR_GROUPS = [
  "Main",
  "Finance desk",
  "Game",
  "Oversight",
  "Set-up",
  "Access",
] as const;

/** Something that a brand can hide. */
export type Part = keyof Schemas["ConsolePolicy"];

/** A route, an entry in the sidebar, and a page that the search finds by its title. */
export interface Screen {
  title: string;
  path: string;
  icon: IconComponent;
  /** Positions go in tens, so that a new screen fits between two others. */
  sidebar: { group: (typeof SIDEBAR_GROUPS)[number]; position: number };
  /** The operation without which the page has nothing to show. */
  needs?: OperationId;
  /** It is listed only for a brand that uses one of these. Its address works all the same. */
  parts?: Part[];
  page: Component;
  /** The page at `path/{id}`. */
  detail?: Component<{ id: string }>;
  /** How many things wait there. */
  count?: () => number | null;
}

/**
 * Gives the address at which a thing is shown. One that calls `links` must state its return type,
 * because the type of `links` is inferred from it.
 */
export type Link = (id: string) => string;

export interface Feature {
  screens?: Screen[];
  /** By the kind of a search hit, an audit target or a message's subject. */
  links?: Record<string, Link>;
  /** Each takes the alert's subject. The overview shows only the alerts that have a link. */
  alertLinks?: Partial<Record<Schemas["AlertKind"], Link>>;
}

/** The link to the detail page of the screen at `path`. */
export const pageUnder = (path: string) => (id: string | null) =>
  `${path}/${encodeURIComponent(id ?? "")}`;
