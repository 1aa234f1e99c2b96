/** What a person does and sees in the console. Elements are found as they would name them. */

import type { Locator, Page, WebSocket } from "playwright-core";

import type { Account } from "../../simulators/openid/accounts.ts";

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

export const tab = (page: Page, name: string) =>
  page.getByRole("main").getByRole("link", { name, exact: true }).click();

/** Chooses from the page's menu of further actions. */
export async function more(page: Page, action: string): Promise<void> {
  await press(page, "More");
  await press(page, action);
}

/** The secret or link that the open dialog offers for copying. */
export const shown = (page: Page, name: string) =>
  dialog(page).getByRole("group", { name }).locator("code").innerText();

/** Waits until the sidebar's entry has this count. */
export const badge = (page: Page, section: string, count: number) =>
  page
    .getByRole("navigation", { name: "Main" })
    .getByRole("link", { name: count > 0 ? `${section} ${count} waiting` : section, exact: true })
    .waitFor();

/** The next socket, once it has brought its first counts. */
export const nextSocket = (page: Page) =>
  new Promise<WebSocket>((resolve) => {
    page.on("websocket", (socket) =>
      socket.once("framereceived", () => {
        resolve(socket);
      }),
    );
  });

/** Watches from before the sign-in, so that the socket is the only one that the page has had. */
export async function openLive(
  visit: (address: string) => Promise<Page>,
  account: Account,
  address: string,
) {
  const page = await visit(address);
  const [socket] = await Promise.all([nextSocket(page), signIn(page, account)]);
  return { page, socket };
}
