/**
 * Where each kind of thing is shown. Pages import this and the registry imports pages, so to avoid
 * a circle it takes only types from the registry, and is filled as the console starts.
 */

import type * as registry from "../registry.ts";
import type { Feature, Link } from "./feature.ts";

type Registered = (typeof registry)[keyof typeof registry];

/** One type with the members of every `links` in the union. */
type MergedLinks<Union> = (
  Union extends { links: infer Own } ? (links: Own) => void : never
) extends (links: infer All) => void
  ? All
  : never;

const byKind: Record<string, Link> = {};

/** Still empty while modules load, so use it only inside a component or a function. */
export const links = byKind as MergedLinks<Registered>;

export const alertLinks: NonNullable<Feature["alertLinks"]> = {};

export function registerLinks(features: Feature[]): void {
  for (const feature of features) {
    addOnce(byKind, feature.links);
    addOnce(alertLinks, feature.alertLinks);
  }
}

function addOnce(known: object, added: object = {}): void {
  const taken = Object.keys(added).find((kind) => Object.hasOwn(known, kind));
  if (taken) throw new Error(`Two features offer the link "${taken}".`);
  Object.assign(known, added);
}

export function linkTo(kind: string, id: string): string | undefined {
  return Object.hasOwn(byKind, kind) ? byKind[kind]?.(id) : undefined;
}
