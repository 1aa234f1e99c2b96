/** Every screen. This table drives the routes, the sidebar and the search for a page by name. */

import type { LucideIcon } from "@lucide/svelte";
import Building from "@lucide/svelte/icons/building";
import type { Component } from "svelte";

import type { OperationId } from "../api/types.ts";
import BrandsPage from "../brands/BrandsPage.svelte";

export interface Section {
  title: string;
  path: string;
  icon: LucideIcon;
  /** The operation without which the page has nothing to show. */
  needs?: OperationId;
  page: Component;
  /** The page at `path/{id}`. */
  detail?: Component<{ id: string }>;
  /** How many things wait there. */
  count?: () => number | undefined;
}

export const NAVIGATION: { heading?: string; sections: Section[] }[] = [
  { sections: [{ title: "Brands", path: "/admin", icon: Building, page: BrandsPage }] },
];

export const SECTIONS = NAVIGATION.flatMap((group) => group.sections);

interface Screen {
  section: Section;
  component: Component<{ id: string }>;
  id: string;
}

export function screenAt(address: string): Screen | undefined {
  const path = address.replace(/\/$/, "");
  const listed = SECTIONS.find((section) => section.path === path);
  if (listed) return { section: listed, component: listed.page, id: "" };

  const slash = path.lastIndexOf("/");
  const section = SECTIONS.find((each) => each.path === path.slice(0, slash));
  if (!section?.detail) return undefined;
  try {
    return { section, component: section.detail, id: decodeURIComponent(path.slice(slash + 1)) };
  } catch {
    return undefined;
  }
}
