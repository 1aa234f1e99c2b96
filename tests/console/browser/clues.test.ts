import assert from "node:assert/strict";
import { test } from "node:test";

import { CITIZEN, OWNER } from "../../harness/shop.ts";
import { pageOf, soldAtPayPal } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, press, row, search, see, shown, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

test("support gets from a transaction id to the hold, and hands it on", async (t) => {
  const { shop, open } = await startConsole(t);
  const subscription = shop.paypal.subscribe({
    planId: "P-UNKNOWN",
    price: CITIZEN.price,
    player: "ada",
    payerEmail: "lovelace@example.com",
  });
  const activation = subscription.activate();
  const sale = subscription.charge();
  await shop.paypalHook.send(activation, sale.complete());
  const page = await open(support);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

  await search(page, sale.id);
  await see(page, "An event from PayPal is held: unknown plan");
  assert.deepEqual(await inspect(page, "held-payment"), []);
  await page.getByRole("link", { name: "Open the event" }).click();
  await see(page, "lov…@example.com");
  await press(page, "Copy a note to hand it on");
  await see(page, "Copied.");
  const note = await page.evaluate<string>("navigator.clipboard.readText()");
  assert.match(note, /^An event is held in Default: Unknown plan\..*P-UNKNOWN.* search for evt_/);

  await goTo(page, "Webhook log");
  await see(row(page, sale.id), "5.00");

  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search" }).fill("8XY12345AB678901C");
  await see(dialog(page), "The transaction id on a buyer's PayPal receipt is not the seller's");
  assert.equal(await dialog(page).getByRole("option").count(), 0);
  assert.deepEqual(await inspect(page, "no-match"), []);
});

test("a change of plan that waits for the payer stays on the subscription's page", async (t) => {
  const { master, shop, open } = await startConsole(t);
  await shop.paypalHook.send(...soldAtPayPal(shop, "ada").events);
  const page = await open(owner, await pageOf(master, "subscriptions", "ada"));

  await press(page, "Change plan");
  await dialog(page).getByLabel("Plan", { exact: true }).selectOption(OWNER.code);
  await submit(page, "Change plan");
  const link = await shown(page, "Link");
  await page.reload();

  await see(page.getByRole("group", { name: "Link for the payer" }), link);
  await see(page.getByRole("list", { name: "Timeline" }), `to the plan ${OWNER.code}`);
  assert.deepEqual(await inspect(page, "awaited-approval"), []);
});
