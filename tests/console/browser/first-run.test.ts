/** The only tests here under real `wrangler dev`, which takes the assets' settings from wrangler.toml. */

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { expectStatus } from "../../harness/api.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { usd } from "../../simulators/wire.ts";
import { startEmpty } from "./demo.ts";
import { DEMO_ACCOUNTS, shared, useConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, press, see, signIn, submit } from "./steps.ts";

const emptySandbox = shared((lifetime) => startEmpty(lifetime, { SANDBOX_MODE: "1" }));
const { owner } = DEMO_ACCOUNTS;

async function takeStep(page: Page, title: string, stepsDone: number): Promise<void> {
  await goTo(page, "Overview");
  const link = page.getByRole("link", { name: title });
  await link.waitFor();
  assert.equal(await page.getByRole("img", { name: "Done" }).count(), stepsDone);
  await link.click();
}

test("pages and files come with security headers, and only files are cached", async () => {
  const { anonymous } = await emptySandbox();
  const page = await anonymous.get("/admin/audit");
  assert.equal(page.status, 200);
  assert.match(
    page.headers.get("content-security-policy") ?? "",
    /^default-src 'none'; script-src 'self';/,
  );
  assert.equal(page.headers.get("x-frame-options"), "DENY");
  assert.equal(page.headers.get("cache-control"), "no-cache");

  const script = await anonymous.get(
    /src="([^"]+\.js)"/.exec(page.text)?.[1] ?? assert.fail(page.text),
  );
  assert.match(script.headers.get("cache-control") ?? "", /immutable/);
  assert.equal((await anonymous.get("/admin/assets/gone.js")).status, 404);
  assert.equal((await anonymous.get("/index.html")).status, 404);
});

test("the checklist leads from an empty sandbox to the first payment", async (t) => {
  const stack = await emptySandbox();
  const { visit } = useConsole(t, stack);
  const btcpay = new BtcPay(stack.network, stack.clock);
  const page = await visit("/admin");
  const banner = page.getByRole("complementary", { name: "Sandbox" });
  await see(banner, "SANDBOX");
  await signIn(page, owner);
  await see(page, "Get to your first payment");
  await see(banner, "SANDBOX");
  assert.deepEqual(await inspect(page, "first-run"), []);

  await takeStep(page, "Get the scopes for setting up", 0);
  await page.getByLabel(`Preset for ${owner.email}`).selectOption("Everything");
  await page.getByRole("button", { name: /^Review \d+ changes/ }).click();
  await submit(page, "Apply changes");
  await submit(page, "Done");

  await takeStep(page, "Connect a provider", 1);
  await see(page, "No provider is connected");
  assert.deepEqual(await inspect(page, "empty"), []);
  await press(page, "Connect BTCPay");
  await press(page, "Paste an API key instead");
  await submit(page, "Connect", {
    "Server address": btcpay.url,
    "Store id": btcpay.storeId,
    "API key": btcpay.apiKey,
    "Master key": "not-the-master-key",
  });
  await see(dialog(page), "That is not this server's master key.");
  assert.equal(await page.getByLabel("Master key").inputValue(), "");
  await submit(page, "Connect", { "Master key": stack.masterKey });
  const address = await page
    .getByRole("group", { name: "Webhook address" })
    .locator("code")
    .innerText();

  await press(page, "Connect PayPal");
  assert.equal(await page.getByLabel("Master key").inputValue(), "");
  await submit(page, "Cancel");
  const stored = JSON.stringify([
    await page.context().storageState(),
    await page.evaluate("({ ...sessionStorage })"),
  ]);
  assert.ok(!stored.includes(stack.masterKey));

  await takeStep(page, "Create a product and a plan", 2);
  await press(page, "New product");
  await submit(page, "Create product", { Name: "Galaxy", Code: "galaxy" });
  await press(page, "New plan");
  await submit(page, "Create plan", { Code: "monthly", Price: "5.001", Tier: "citizen" });
  await dialog(page).locator("[name=price][aria-invalid=true]:focus").waitFor();
  assert.deepEqual(await inspect(page, "field-error"), []);
  await submit(page, "Create plan", { Price: "5.00" });
  await see(page, "The plan was created.");

  await takeStep(page, "Make an API key for your app", 3);
  await press(page, "New key");
  await submit(page, "Create key", { Name: "Game server" });
  await see(page, "It will not be shown again");
  assert.deepEqual(await inspect(page, "token"), []);
  await submit(page, "I have saved it");

  const invoice = btcpay.createInvoice({
    price: usd("5.00"),
    metadata: { player: "first", plan: "monthly" },
  });
  await takeStep(page, "Take the first payment", 4);
  expectStatus(
    await stack.anonymous.deliver(new URL(address).pathname, btcpay.sign(invoice.settle())),
    200,
  );

  await goTo(page, "Overview");
  await see(page, "1 payment, 5.00 USD before refunds");
  assert.equal(await page.getByText("Get to your first payment").count(), 0);
});
