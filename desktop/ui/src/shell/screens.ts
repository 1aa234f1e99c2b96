/** The features' screens, as the routes, the sidebar and the search for a page need them. */

import type { Component } from "svelte";

import * as registry from "../registry.ts";
import { type Feature, type Screen, SIDEBAR_GROUPS } from "./feature.ts";

const offered = Object.values<Feature>(registry)
  .flatMap(({ screens = [] }) => screens)
  .sort((a, b) => a.sidebar.position - b.sidebar.position);

export const NAVIGATION = SIDEBAR_GROUPS.map((group, index) => ({
  heading: index > 0 ? group : undefined,
  screens: offered.filter(({ sidebar }) => sidebar.group === group),
}));

/** In the sidebar's order. */
export const SCREENS = NAVIGATION.flatMap((group) => group.screens);

interface Route {
  screen: Screen;
  component: Component<{ id: string }>;
  id: string;
}

export function routeAt(address: string): Route | undefined {
  const path = address.replace(/\/$/, "");
  const listed = SCREENS.find((screen) => screen.path === path);
  if (listed) return { screen: listed, component: listed.page, id: "" };

  const slash = path.lastIndexOf("/");
  const screen = SCREENS.find((each) => each.path === path.slice(0, slash));
  if (!screen?.detail) return undefined;
  try {
    return { screen, component: screen.detail, id: decodeURIComponent(path.slice(slash + 1)) };
  } catch {
    return undefined;
  }
}
