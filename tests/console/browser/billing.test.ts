/** A day's work on the demo's months of data. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { startDemo } from "../../demo/stack.ts";
import { ADMIN } from "../../harness/shop.ts";
import {
  DEMO_ACCOUNTS,
  dialog,
  goTo,
  press,
  row,
  search,
  see,
  settled,
  submit,
  useConsole,
} from "./harness.ts";

const demo = await startDemo({ history: true });
const { open } = await useConsole(demo);
const { owner, support } = DEMO_ACCOUNTS;

const hasAccess = async (player: string) => (await demo.shop.entitlement(player)).active;

test("the search box answers whether a player paid, and if not, why", async (t) => {
  const page = await open(t, support);
  const answers = {
    voidrunner: /Paid through .* It renews by itself at PayPal/,
    ringmaker: /Paid through .* It is prepaid with BTCPay/,
    lagrange5: /The renewal failed at PayPal .* Access to fleet_captain ends on/,
    orbitwitch: /Not paid The charge failed at PayPal/,
    ionstorm: /Not paid The subscription was cancelled at PayPal/,
    apogee: /Not paid The payment of 12.00 USD .* was refunded/,
    parsec_pete: /Not paid The prepaid time ran out/,
    halfmoon: /is held: paid in part/,
    frostbyte: /is held: unknown plan/,
    nobody: /Not paid Bursar has recorded nothing under this id/,
  };
  for (const [player, answer] of Object.entries(answers)) {
    await search(page, player);
    await page.getByRole("heading", { name: player, level: 1 }).waitFor();
    await settled(page);
    const banners = await page.locator("main .banner").allInnerTexts();
    assert.match(banners.join(" ").replace(/\s+/g, " "), answer);
  }
});

test("the overview's revenue is the sum of the API's days", async (t) => {
  const { revenue } = await demo.master.read<{ revenue: { net: { amount: string } }[] }>(
    `${ADMIN}/overview?days=91`,
  );
  const cents = revenue.reduce((sum, { net }) => sum + Number(net.amount.replace(".", "")), 0);
  const page = await open(t, support);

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
  const page = await open(t, support, "/admin/subscriptions?player=ionstorm");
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

test("filters live in the route, and a long list comes a page at a time", async (t) => {
  const page = await open(t, support, "/admin/webhooks");
  const rows = page.getByRole("table", { name: "Events" }).locator("tbody tr");
  await press(page, "Show more");
  await rows.nth(50).waitFor();

  await page.getByRole("searchbox", { name: "Player" }).fill("skyhook");
  await page.keyboard.press("Enter");
  await rows.nth(2).waitFor({ state: "detached" });
  assert.equal(await rows.count(), 2);
  assert.equal(page.url(), `${demo.url}/admin/webhooks?player=skyhook`);

  await page.goBack();
  await see(page, "50 shown");
});

test("a bulk replay shows its events first, and then each result", async (t) => {
  const replays = () => demo.master.list(`${ADMIN}/audit`, { action: "webhook.replay" });
  const before = (await replays()).length;
  const page = await open(t, support, "/admin/webhooks?player=skyhook");
  await page.getByLabel("Select all").check();
  await press(page, "Replay 2 selected");
  await see(dialog(page), "PAYMENT.SALE.COMPLETED");
  assert.equal((await replays()).length, before);

  await submit(page, "Replay 2 events");
  await see(dialog(page), "2 of 2 done");
  assert.equal(await dialog(page).getByText("Duplicate", { exact: true }).count(), 2);
  assert.equal((await replays()).length, before + 2);
});

test("mapping a plan on the failing row releases its events", async (t) => {
  assert.equal(await hasAccess("icegiant"), false);
  const page = await open(t, owner, "/admin/webhooks?status=held");
  await see(row(page, "P-WINTERSALE"), "4 events");
  await press(row(page, "P-WINTERSALE"), "Map plan");
  await dialog(page)
    .getByLabel("Plan", { exact: true })
    .selectOption({ label: "Galactic Citizen, 5.00 USD a month" });
  await submit(page, "Map plan");
  await row(page, "P-WINTERSALE").waitFor({ state: "detached" });
  assert.equal(await hasAccess("icegiant"), true);
});

test("a late payment is accepted from the player's page, by whoever holds the scope", async (t) => {
  const refused = await open(t, support, "/admin/players/latecomet");
  await refused.getByRole("link", { name: "Open the event" }).click();
  await refused.getByRole("button", { name: "Accept payment", disabled: true }).focus();
  await see(refused.getByRole("tooltip"), "admin.subscriptions.modify");

  const page = await open(t, owner, refused.url());
  await press(page, "Accept payment");
  await submit(page, "Accept payment", { Reason: "Only minutes late" });
  await see(page, "Accepted by an operator");
  assert.equal(await hasAccess("latecomet"), true);
});

test("the brand switcher changes whose data is shown, and is remembered", async (t) => {
  const page = await open(t, support, "/admin/players");
  await see(page, "voidrunner");
  await page.getByLabel("Brand", { exact: true }).selectOption("Tidewater");
  await see(page, "kelpie");
  assert.equal(await page.getByText("voidrunner").count(), 0);

  await page.reload();
  await goTo(page, "Payments");
  await see(page, "4.50 EUR");
});
