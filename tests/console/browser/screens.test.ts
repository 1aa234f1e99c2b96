/** Every screen in both themes, through axe-core. `SCREENSHOTS=<folder>` also saves pictures. */

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { startDemo } from "../../demo/stack.ts";
import { DEMO_ACCOUNTS, dialog, goTo, row, search, see, useConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";

const demo = await startDemo({ history: true });
const { open, visit } = await useConsole(demo);

type Step = (page: Page) => Promise<unknown>;

const click =
  (name: string): Step =>
  (page) =>
    page.getByRole("button", { name, exact: true }).first().click();
const follow =
  (name: string | RegExp): Step =>
  (page) =>
    page.getByRole("main").getByRole("link", { name }).first().click();
const find =
  (text: string): Step =>
  (page) =>
    search(page, text);

/** For each entry of the sidebar, the screens that lie behind it. Each step goes on from the last. */
const TOUR: Record<string, Record<string, Step>> = {
  Overview: {
    search: async (page) => {
      await page.keyboard.press("Control+k");
      await page.keyboard.type("s");
      await see(dialog(page), "skyhook");
    },
  },
  Payments: {
    payment: (page) => row(page, "Dispute open").getByRole("cell").first().click(),
    "payment-refunded": async (page) => {
      await goTo(page, "Payments");
      await row(page, "stardrift").getByRole("cell").first().click();
    },
    refund: click("Refund"),
  },
  Subscriptions: {
    grant: click("Grant a subscription"),
    import: click("Import from PayPal"),
    subscription: (page) =>
      row(page, "orbitwitch").getByRole("link", { name: "galactic_citizen" }).click(),
    "change-plan": click("Change plan"),
  },
  Players: {
    "new-player": click("New player"),
    player: find("lagrange5"),
    "player-held": find("halfmoon"),
    "player-checkouts": find("stardrift"),
    "player-wallets": (page) => page.goto("/admin/players/orbitwitch?view=wallets"),
    "adjust-balance": click("Adjust balance"),
    "player-funds": follow("Deposits and withdrawals"),
    "player-regions": follow(/^Regions$/),
    "player-logins": follow("Logins"),
    "player-conversations": follow("Conversations"),
    "player-history": follow("History"),
    "player-menu": click("More"),
    suspend: click("Suspend"),
    "assign-agent": async (page) => {
      await click("More")(page);
      await click("Assign an agent")(page);
    },
  },
  Deposits: { "deposits-all": follow("All"), deposit: click("bank-3630") },
  Withdrawals: { "pay-step": click("Mark as paid"), "withdrawals-all": follow("All") },
  Agents: { agent: follow("Starlane Streams"), "edit-agent": click("Edit agent") },
  "Site content": { "edit-content": click("Edit") },
  Regions: {
    takeovers: follow("Takeovers"),
    "regenerate-galaxy": click("Regenerate the galaxy"),
    region: async (page) => {
      await goTo(page, "Regions");
      await follow("Cinder Belt")(page);
    },
  },
  "Linked accounts": { cluster: click("Review") },
  "ARIA security": { "security-counts": follow("Counts by day") },
  Settings: {
    "region-settings": click("Edit: Regions"),
    "site-settings": click("Edit: Site and maintenance"),
    "level-settings": click("Edit: Levels and tags"),
    "allowed-providers": follow("Allowed providers"),
  },
  Reconciliation: { difference: click("Show changes") },
  "App endpoints": {
    "new-endpoint": click("New endpoint"),
    endpoint: follow(/game\.example\.com/),
    resend: click("Resend from…"),
  },
  "Webhook log": {
    "event-applied": (page) => row(page, "skyhook").getByRole("link").first().click(),
    "event-raw": click("Show raw delivery"),
    held: (page) => page.goto("/admin/webhooks?status=held"),
    "map-plan": click("Map plan"),
    "bulk-replay": async (page) => {
      await click("Replay all")(page);
      await dialog(page).waitFor();
    },
    "event-held": follow("PAYMENT.SALE.COMPLETED"),
    dismiss: click("Dismiss"),
  },
  "Products and plans": {
    "new-product": click("New product"),
    "new-plan": click("New plan"),
    plan: follow("Regional Owner"),
    "edit-plan": click("Edit plan"),
  },
  Providers: {
    "connect-paypal": click("Connect PayPal"),
    "connect-btcpay": click("Connect BTCPay"),
    "connect-zaprite": click("Connect Zaprite"),
    reconnect: click("Reconnect"),
  },
  "API keys": { "new-key": click("New key"), key: follow("Game server"), rotate: click("Rotate") },
  Brands: { "edit-brand": click("Edit"), "global-settings": click("Edit global settings") },
  Operators: {
    invite: click("Invite operator"),
    operator: follow("support@example.com"),
    level: click("Change level"),
    "operator-brands": click("Change brands"),
  },
  Scopes: {},
  Allowlist: { allow: click("Add entry") },
  "Review queue": { flagged: follow(/^Flagged/) },
  "Audit log": { "audit-entry": click("scope.grant"), export: click("Export") },
};

test("no screen has a serious violation, or scrolls sideways", async (t) => {
  const page = await open(t, DEMO_ACCOUNTS.owner);
  const sections = await page.locator("nav[aria-label=Main] a .title").allTextContents();
  const findings: string[] = [];

  // The sidebar leads, so that a new section is checked even before it has a line in the tour.
  for (const section of sections) {
    await goTo(page, section);
    findings.push(...(await inspect(page, section.toLowerCase().replaceAll(" ", "-"))));
    for (const [name, step] of Object.entries(TOUR[section] ?? {})) {
      await step(page);
      findings.push(...(await inspect(page, name)));
      await page.keyboard.press("Escape");
    }
  }

  assert.deepEqual(
    Object.keys(TOUR).filter((section) => !sections.includes(section)),
    [],
  );
  assert.deepEqual(findings, []);
});

test("nor do the sign-in page, a refusal, a missing page and the offline state", async (t) => {
  const findings = await inspect(await visit(t, "/admin/sign-in?error=forbidden"), "sign-in");

  const page = await open(t, DEMO_ACCOUNTS.support, "/admin/audit");
  findings.push(...(await inspect(page, "forbidden")));
  await page.goto("/admin/nowhere");
  findings.push(...(await inspect(page, "not-found")));
  await page.context().setOffline(true);
  await goTo(page, "Payments");
  findings.push(...(await inspect(page, "offline")));

  assert.deepEqual(findings, []);
});
