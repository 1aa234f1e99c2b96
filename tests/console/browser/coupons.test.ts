import assert from "node:assert/strict";
import { test } from "node:test";

import { type Checkout, CHECKOUTS, must } from "../../harness/selling.ts";
import { CITIZEN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { dialog, goTo, press, row, see, submit } from "./steps.ts";

test("an owner makes a coupon, sees what it earned, takes a redemption back and revokes it", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const page = await open(DEMO_ACCOUNTS.owner);
  await goTo(page, "Coupons");
  await press(page, "New coupon");
  await dialog(page).getByLabel("Lasts").selectOption("Several payments");
  await submit(page, "Create coupon", { Code: "spring", Percent: "30" });
  await see(row(page, "SPRING"), "30% off 3 payments");

  const order = { player: "ada", plan: CITIZEN.code, provider: "btcpay" };
  const { reference } = await master.create<Checkout>(CHECKOUTS, { ...order, coupon: "Spring" });
  await shop.btcpayHook.send(must(shop.btcpay.api.invoices.get(reference)).settle());
  await page.getByRole("link", { name: "SPRING" }).click();
  await see(page, "3.50 USD");
  await press(row(page, "ada"), "Take back");
  await submit(page, "Take back", { Reason: "It was for streamers." });
  await see(row(page, "ada"), "Taken back");
  await press(page, "Revoke");
  await submit(page, "Revoke", { Reason: "It leaked." });
  await see(page, "The coupon was revoked.");
  assert.deepEqual((await master.create<Checkout>(CHECKOUTS, order)).price, CITIZEN.price);
});
