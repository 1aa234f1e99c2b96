import assert from "node:assert/strict";
import { test } from "node:test";

import { must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { pageOf } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, press, row, see, submit } from "./steps.ts";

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
  await dialog(page).getByLabel("Length").selectOption("ever");
  await submit(page, "Grant", { Player: "winner", Reason: "A prize" });
  await see(page, "The subscription was granted.");
  assert.equal(await tierOf("winner"), OWNER.tier);

  await page.goto(await pageOf(master, "subscriptions", "winner"));
  await press(page, "Revoke grant");
  await submit(page, "Revoke grant", { Reason: "The wrong player" });
  await see(page, "The grant was revoked.");
  assert.equal(await tierOf("winner"), "free");
});

test("a player's page shows which payment bought which days, and an odd one is put right", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const until = new Date(Date.now() + 10 * DAY).toISOString();
  await master.create(`${ADMIN}/grants`, {
    player: "ada",
    plan: CITIZEN.code,
    until,
    reason: "A prize",
  });
  await shop.btcpayHook.send(shop.invoice("ada").settle());
  const subscription = shop.subscribe("ada");
  await shop.paypalHook.send(subscription.activate(), subscription.charge(usd("1.00")).complete());

  const page = await open(owner, "/admin/players/ada");
  const time = page.getByRole("table", { name: "Time" }).locator("tbody tr");
  await see(page, "An operator's grant");
  assert.equal(await time.count(), 2);
  await row(page, "Needs you").getByRole("link").first().click();
  await press(page, "Count as a period");
  assert.deepEqual(await inspect(page, "explain-payment"), []);
  await submit(page, "Count it", { Reason: "Agreed by e-mail" });
  await see(page, "One period");
  assert.deepEqual(await inspect(page, "payment-period"), []);

  await page.goto("/admin/players/ada");
  await see(time.first(), "1.00");
  assert.deepEqual(await inspect(page, "player-timeline"), []);
  const cells = await time.locator("td > time").all();
  const dates = await Promise.all(cells.map((it) => it.getAttribute("datetime")));
  assert.deepEqual([dates[0], dates[2]], [dates[3], until]);
});

test("a plan's page says which PayPal plan is on sale, and what each charges", async (t) => {
  const { master, shop, open } = await startConsole(t);
  shop.paypal.api.commerce.addPlan("P-OLD", usd("20.00"), { setupFee: usd("1.00") });
  const plans = await master.list<{ id: string; code: string }>(`${ADMIN}/plans`);
  const page = await open(
    owner,
    `/admin/plans/${must(plans.find(({ code }) => code === OWNER.code)).id}`,
  );
  await press(page, "Map a PayPal plan");
  await submit(page, "Map plan", { "PayPal plan id": "P-OLD" });
  await see(row(page, "P-OLD"), "1.00 USD to set up, then 20.00 USD a month");
  await see(row(page, OWNER.paypal_plan_id), "On sale");
  assert.deepEqual(await inspect(page, "plan-mappings"), []);
});
