import assert from "node:assert/strict";
import { test } from "node:test";

import { pageOf, soldAtPayPal } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, dialog, press, row, see, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

test("a refund is made once, however often it is clicked, and only by those who may", async (t) => {
  const { master, shop, open } = await startConsole(t);
  await shop.paypalHook.send(...soldAtPayPal(shop, "refunded").events);
  const address = await pageOf(master, "payments", "refunded");
  assert.ok(await button(await open(support, address), "Refund").isDisabled());

  const page = await open(owner, address);
  await press(page, "Refund");
  await submit(page, "Refund", { "Amount in USD": "5.01", Reason: "Asked for" });
  await dialog(page).locator("[name=amount][aria-invalid=true]").waitFor();
  await dialog(page).getByLabel("Amount in USD").fill("2.00");
  await button(dialog(page), "Refund").dblclick();
  await see(page, "The refund of 2.00 USD was made.");
  await row(page, "Completed").waitFor();
  assert.equal(shop.paypal.api.commerce.refunds.size, 1);
});
