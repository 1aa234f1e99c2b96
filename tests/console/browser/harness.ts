/** Chromium in front of the demo's stack: the worker under `wrangler dev`, and a real OpenID provider. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { after, type TestContext } from "node:test";

import { chromium, type Locator, type Page } from "playwright-core";

import type { Stack } from "../../demo/stack.ts";
import type { Account } from "../../simulators/openid/accounts.ts";

export { DEMO_ACCOUNTS } from "../../demo/operators.ts";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];

function chromiumPath(): string {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const found =
    process.env.CHROMIUM ?? folders.map((folder) => path.join(folder, "chromium")).find(existsSync);
  return found ?? assert.fail("Install Chromium, or set CHROMIUM to the path of Chrome");
}

/** Starts a browser for the tests of one file, and stops it and `stack` after the last. */
export async function useConsole(stack: Stack) {
  after(stack.stop);
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET });
  after(() => browser.close());

  /** A browser profile of the test's own. An uncaught error or a breach of the CSP fails the test. */
  async function visit(t: TestContext, address: string): Promise<Page> {
    const context = await browser.newContext({
      baseURL: stack.url,
      viewport: { width: 1280, height: 800 },
      locale: "en-US",
      timezoneId: "UTC",
    });
    const page = await context.newPage();
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
      assert.deepEqual(stack.network.strayCalls, [], "the worker called an unknown host");
    });
    await page.goto(address);
    return page;
  }

  async function open(t: TestContext, account: Account, address = "/admin"): Promise<Page> {
    const page = await visit(t, address);
    await signIn(page, account);
    await page.getByRole("navigation", { name: "Main" }).waitFor();
    return page;
  }

  return { visit, open };
}

export async function signIn(page: Page, account: Account): Promise<void> {
  await press(page, "Continue with Demo");
  await page.locator(`[data-account="${account.email}"]`).click();
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
export const press = (within: Page | Locator, name: string) => button(within, name).click();
export const dialog = (page: Page) => page.getByRole("dialog");
export const row = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });

/** Fails unless the text appears. */
export const see = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

export async function goTo(page: Page, section: string): Promise<void> {
  await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: section }).click();
}

/** Fills the open dialog's fields, by their labels, and presses its button. */
export async function submit(page: Page, label: string, fields: Record<string, string> = {}) {
  for (const [name, value] of Object.entries(fields)) {
    await dialog(page).getByLabel(name, { exact: true }).fill(value);
  }
  await press(dialog(page), label);
}

export async function search(page: Page, text: string): Promise<void> {
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search" }).fill(text);
  await page.keyboard.press("Enter");
  await dialog(page).waitFor({ state: "detached" });
}

export async function settled(page: Page): Promise<void> {
  await page.getByRole("heading", { level: 1 }).waitFor();
  await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
}
