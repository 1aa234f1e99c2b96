/**
 * Chromium in front of the worker and a real OpenID provider. Many files share a process and its
 * browser, so nothing starts until a test asks for it.
 */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { after, type TestContext } from "node:test";

import {
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";

import { AUTH } from "../../harness/browser.ts";
import type { Lifetime } from "../../harness/bursar.ts";
import type { Account } from "../../simulators/openid/accounts.ts";
import { type Demo, startDemo } from "./demo.ts";

export { DEMO_ACCOUNTS } from "../../../devkit/demo/operators.ts";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];

/** The first is the same engine without a browser's own windows, and opens a page in half the time. */
const PROGRAMS = ["chromium-headless-shell", "chromium"];

function chromiumPath(): string {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const candidates = PROGRAMS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  return found ?? assert.fail("Install Chromium, or set CHROMIUM to the path of Chrome");
}

/** Unlike Node's own hooks, it cleans up last things first, and goes on after a failure. */
function lifetimeWithin(outer: Lifetime): Lifetime {
  const cleanUps: (() => Promise<void>)[] = [];
  outer.after(async () => {
    const errors: unknown[] = [];
    for (const cleanUp of cleanUps) await cleanUp().catch((error: unknown) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  });
  return { after: (cleanUp) => cleanUps.unshift(cleanUp) };
}

const wholeRun = lifetimeWithin({ after });

/** Starts something when it is first asked for, and keeps it until the process's last test ends. */
export function shared<T>(start: (lifetime: Lifetime) => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () => (started ??= start(wholeRun));
}

const sharedBrowser = shared(async (lifetime) => {
  const browser = await chromium.launch({ executablePath: chromiumPath(), args: QUIET });
  lifetime.after(() => browser.close());
  return browser;
});

export const sharedHistory = () => shared((lifetime) => startDemo(lifetime, { history: true }));

const unchangedHistory = sharedHistory();

/** A shop of the test's own, with staff, plans and providers but no business yet. */
export async function startConsole(t: TestContext) {
  const lifetime = lifetimeWithin(t);
  return withDemo(lifetime, await startDemo(lifetime));
}

/** The demo's months of business. Tests that change them must bring a `sharedHistory` of their own. */
export async function useHistory(t: TestContext, history = unchangedHistory) {
  return withDemo(lifetimeWithin(t), await history());
}

function withDemo(lifetime: Lifetime, demo: Demo) {
  return { demo, master: demo.master, shop: demo.shop, ...useConsole(lifetime, demo) };
}

/** In a browser profile of its own. An uncaught error or a breach of the CSP fails the test. */
export async function newPage(
  lifetime: Lifetime,
  baseURL: string,
  options?: BrowserContextOptions,
): Promise<Page> {
  const browser = await sharedBrowser();
  const context = await browser.newContext({
    baseURL,
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    timezoneId: "UTC",
    ...options,
  });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  lifetime.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return page;
}

export function useConsole(lifetime: Lifetime, site: Pick<Demo, "url" | "network" | "openId">) {
  function ownPage(): Promise<Page> {
    lifetime.after(() => {
      assert.deepEqual(site.network.strayCalls, [], "the worker called an unknown host");
      return Promise.resolve();
    });
    return newPage(lifetime, site.url);
  }

  /** Goes there as someone who is not signed in. */
  async function visit(address: string): Promise<Page> {
    const page = await ownPage();
    await page.goto(address);
    return page;
  }

  async function open(account: Account, address = "/admin"): Promise<Page> {
    const page = await ownPage();
    await signInUnseen(page.context(), site.openId.name, account);
    await page.goto(address);
    await page.getByRole("navigation", { name: "Main" }).waitFor();
    return page;
  }

  return { visit, open };
}

/** The same requests and cookies as `signIn`, without drawing the pages on the way. */
async function signInUnseen({ request }: BrowserContext, provider: string, account: Account) {
  const form = await request.get(`${AUTH}/login/${provider}`);
  await request.post(form.url(), { form: { subject: account.subject } });
}
