import assert from "node:assert/strict";
import { test } from "node:test";

import { ADMIN, OWNER } from "../../harness/shop.ts";
import { pageOf } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { dialog, press, see, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

test("the overview's revenue is the sum of the API's days", async (t) => {
  const { master, open } = await useHistory(t);
  const { revenue } = await master.read<{ revenue: { net: { amount: string } }[] }>(
    `${ADMIN}/overview?days=91`,
  );
  const cents = revenue.reduce((sum, { net }) => sum + Number(net.amount.replace(".", "")), 0);
  const page = await open(support);

  await see(page, `${(cents / 100).toFixed(2)} USD`);
  const weeks = await page
    .getByRole("list", { name: "Net revenue by week" })
    .locator("li")
    .allTextContents();
  const amounts = weeks.map((text) => Number(/: (\d+)\.(\d\d) USD/.exec(text)?.slice(1).join("")));
  assert.equal(amounts.length, 13);
  assert.equal(
    amounts.reduce((sum, amount) => sum + amount),
    cents,
  );
});

test("a subscription's timeline has its payments and events, newest first", async (t) => {
  const { open } = await useHistory(t);
  const page = await open(support, "/admin/subscriptions?player=ionstorm");
  await page.getByRole("link", { name: "galactic_citizen" }).click();
  await see(page, "BILLING.SUBSCRIPTION.CANCELLED");
  const moments = await page
    .getByRole("list", { name: "Timeline" })
    .getByRole("link")
    .allInnerTexts();
  const renewal = ["PAYMENT.SALE.COMPLETED", "Payment"];
  assert.deepEqual(moments, [
    "BILLING.SUBSCRIPTION.CANCELLED",
    ...renewal,
    ...renewal,
    "BILLING.SUBSCRIPTION.ACTIVATED",
  ]);
});

test("a grant gives access until it is revoked", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const tierOf = async (player: string) => (await shop.entitlement(player)).tier;
  const page = await open(owner, "/admin/subscriptions");
  await press(page, "Grant a subscription");
  await dialog(page).getByLabel("Plan").selectOption(OWNER.code);
  await submit(page, "Grant", { Player: "winner", Reason: "A prize" });
  await see(page, "The subscription was granted.");
  assert.equal(await tierOf("winner"), OWNER.tier);

  await page.goto(await pageOf(master, "subscriptions", "winner"));
  await press(page, "Revoke grant");
  await submit(page, "Revoke grant", { Reason: "The wrong player" });
  await see(page, "The grant was revoked.");
  assert.equal(await tierOf("winner"), "free");
});
