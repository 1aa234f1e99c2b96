/** The ways to the detail pages and dialogs that screens.test.ts inspects. Each feature has a file in tours/. */

import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";

import type { Page } from "playwright-core";

import { search } from "./steps.ts";

type Step = (page: Page) => Promise<unknown>;

export const click =
  (name: string): Step =>
  (page) =>
    page.getByRole("button", { name, exact: true }).first().click();
export const follow =
  (name: string | RegExp): Step =>
  (page) =>
    page.getByRole("main").getByRole("link", { name }).first().click();
export const find =
  (text: string): Step =>
  (page) =>
    search(page, text);

/** For each entry of the sidebar, the screens that lie behind it. Each step goes on from the last. */
export type Tour = Record<string, Record<string, Step>>;

export async function readTours(): Promise<Tour> {
  const folder = new URL("tours/", import.meta.url);
  const all: Tour = {};
  for (const file of await readdir(folder)) {
    const { default: tour } = (await import(new URL(file, folder).href)) as { default: Tour };
    for (const [title, steps] of Object.entries(tour)) {
      assert.ok(!(title in all), `${title} has two tours`);
      all[title] = steps;
    }
  }
  return all;
}
