/**
 * The features' screens, as the routes, the sidebar and the search need them. Pages import this and
 * the registry imports pages, so to avoid a circle it is filled as the console starts.
 */

import type { Component } from "svelte";

import { type Feature, type Screen, SIDEBAR_GROUPS } from "./feature.ts";
import { parts } from "./parts.svelte.ts";

const registered: Screen[] = [];

export function registerScreens(features: Feature[]): void {
  registered.push(...features.flatMap(({ screens = [] }) => screens));
  registered.sort((a, b) => a.sidebar.position - b.sidebar.position);
}

/** What the chosen brand uses. */
export const sidebarGroups = () =>
  SIDEBAR_GROUPS.map((group, index) => ({
    heading: index > 0 ? group : undefined,
    screens: registered.filter(({ sidebar }) => sidebar.group === group).filter(parts.lists),
  })).filter(({ screens }) => screens.length > 0);

/** In the sidebar's order. */
export const allScreens = (): Screen[] => sidebarGroups().flatMap(({ screens }) => screens);

interface Route {
  screen: Screen;
  component: Component<{ id: string }>;
  id: string;
}

export function routeAt(address: string): Route | undefined {
  const path = address.replace(/\/$/, "");
  const listed = registered.find((screen) => screen.path === path);
  if (listed) return { screen: listed, component: listed.page, id: "" };

  const slash = path.lastIndexOf("/");
  const screen = registered.find((each) => each.path === path.slice(0, slash));
  if (!screen?.detail) return undefined;
  try {
    return { screen, component: screen.detail, id: decodeURIComponent(path.slice(slash + 1)) };
  } catch {
    return undefined;
  }
}
