/** The console's actions that move money or reach a provider. */

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Page } from "playwright-core";
import { Webhook } from "standardwebhooks";

import { startDemo } from "../../demo/stack.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import {
  button,
  DEMO_ACCOUNTS,
  dialog,
  goTo,
  press,
  row,
  see,
  submit,
  useConsole,
} from "./harness.ts";

const demo = await startDemo();
const { open } = await useConsole(demo);
const { shop } = demo;
const { owner, support } = DEMO_ACCOUNTS;

const tierOf = async (player: string) => (await shop.entitlement(player)).tier;
const shown = (page: Page, name: string) =>
  dialog(page).getByRole("group", { name }).locator("code").innerText();

function soldAtPayPal(player: string) {
  const subscription = shop.subscribe(player);
  return {
    id: subscription.id,
    events: [subscription.activate(), subscription.charge().complete()],
  };
}

async function pageOf(collection: string, player: string): Promise<string> {
  const [item] = await demo.master.list<{ id: string }>(`${ADMIN}/${collection}`, { player });
  return `/admin/${collection}/${must(item).id}`;
}

test("a refund is made once, however often it is clicked, and only by those who may", async (t) => {
  await shop.paypalHook.send(...soldAtPayPal("refunded").events);
  const address = await pageOf("payments", "refunded");
  assert.ok(await button(await open(t, support, address), "Refund").isDisabled());

  const page = await open(t, owner, address);
  await press(page, "Refund");
  await submit(page, "Refund", { "Amount in USD": "5.01", Reason: "Asked for" });
  await dialog(page).locator("[name=amount][aria-invalid=true]").waitFor();
  await dialog(page).getByLabel("Amount in USD").fill("2.00");
  await button(dialog(page), "Refund").dblclick();
  await see(page, "The refund of 2.00 USD was made.");
  await row(page, "Completed").waitFor();
  assert.equal(shop.paypal.api.commerce.refunds.size, 1);
});

test("a grant gives access until it is revoked", async (t) => {
  const page = await open(t, owner, "/admin/subscriptions");
  await press(page, "Grant a subscription");
  await dialog(page).getByLabel("Plan").selectOption(OWNER.code);
  await submit(page, "Grant", { Player: "winner", Reason: "A prize" });
  await see(page, "The subscription was granted.");
  assert.equal(await tierOf("winner"), OWNER.tier);

  await page.goto(await pageOf("subscriptions", "winner"));
  await press(page, "Revoke grant");
  await submit(page, "Revoke grant", { Reason: "The wrong player" });
  await see(page, "The grant was revoked.");
  assert.equal(await tierOf("winner"), "free");
});

test("an import shows what it would do before it does it", async (t) => {
  const players = Array.from({ length: 11 }, (_, index) => `moved-${index}`);
  const lines = ["Subscription ID", ...players.map((it) => soldAtPayPal(it).id), "I-MISSING"];
  const buffer = Buffer.from(`\ufeff${lines.join("\r\n")}`, "utf16le");
  const page = await open(t, owner, "/admin/subscriptions");
  await press(page, "Import from PayPal");
  await dialog(page)
    .getByLabel("File")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });

  await submit(page, "Check the file");
  await see(page, /11 subscriptions\s+can be imported, 0 already here,\s+1 row with an error/);
  await row(page, "I-MISSING").waitFor();
  assert.equal(await tierOf("moved-10"), "free");

  await submit(page, "Import 11 subscriptions");
  await see(page, /11 subscriptions\s+imported/);
  for (const player of players) assert.equal(await tierOf(player), CITIZEN.tier);
});

test("the secret that a new endpoint shows verifies its messages", async (t) => {
  const message = Promise.withResolvers<[string, Record<string, string>]>();
  demo.network.serve("https://app.example.com", async (request) => {
    message.resolve([await request.text(), Object.fromEntries(request.headers)]);
    return new Response();
  });
  const page = await open(t, owner);
  await goTo(page, "App endpoints");
  await button(page, "New endpoint").first().click();
  await submit(page, "Add endpoint", { Address: "https://app.example.com/hooks" });
  const secret = await shown(page, "Secret");

  await shop.btcpayHook.send(shop.invoice("announced").settle());
  assert.match(JSON.stringify(new Webhook(secret).verify(...(await message.promise))), /announced/);
});

test("approving at BTCPay leads back to the providers, with the store among them", async (t) => {
  const page = await open(t, owner, "/admin/providers");
  await press(page, "Connect BTCPay");
  await submit(page, "Continue", {
    "Server address": shop.btcpay.url,
    "Master key": demo.masterKey,
  });
  const { redirect, form } = shop.btcpay.approve(await shown(page, "Link"));

  const answer = await demo.anonymous
    .with({ accept: "text/html" })
    .deliver(redirect.pathname + redirect.search, form);
  assert.equal(answer.status, 303);
  await page.goto(must(answer.headers.get("location")));
  await page.getByText(shop.btcpay.storeId, { exact: true }).nth(1).waitFor();
});
