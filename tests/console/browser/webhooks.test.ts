import assert from "node:assert/strict";
import { test } from "node:test";

import { type Checkout, CHECKOUTS, RETURN_URL } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, Endpoint, OWNER, type Shop } from "../../harness/shop.ts";
import { Zaprite } from "../../simulators/zaprite.ts";
import { DEMO_ACCOUNTS, sharedHistory, startConsole, useHistory } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, press, row, see, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

/** These tests release events that others expect to find held. */
const history = sharedHistory();

const hasAccess = async (shop: Shop, player: string) => (await shop.entitlement(player)).active;

test("filters live in the route, and a long list comes a page at a time", async (t) => {
  const { demo, open } = await useHistory(t, history);
  const page = await open(support, "/admin/webhooks");
  const rows = page.getByRole("table", { name: "Events" }).locator("tbody tr");
  await press(page, "Show more");
  await rows.nth(50).waitFor();

  await page.getByRole("searchbox", { name: "Player" }).fill("skyhook");
  await page.keyboard.press("Enter");
  await rows.nth(2).waitFor({ state: "detached" });
  assert.equal(await rows.count(), 2);
  assert.equal(page.url(), `${demo.url}/admin/webhooks?brand=1&player=skyhook`);

  await page.goBack();
  await see(page, "50 shown");
});

test("a bulk replay shows its events first, and then each result", async (t) => {
  const { master, open } = await useHistory(t, history);
  const replays = () => master.list(`${ADMIN}/audit`, { action: "webhook.replay" });
  const before = (await replays()).length;
  const page = await open(support, "/admin/webhooks?player=skyhook");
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
  const { shop, open } = await useHistory(t, history);
  assert.equal(await hasAccess(shop, "icegiant"), false);
  const page = await open(owner, "/admin/webhooks?status=held");
  await see(row(page, "P-WINTERSALE"), "4 events");
  await press(row(page, "P-WINTERSALE"), "Map plan");
  await dialog(page)
    .getByLabel("Plan", { exact: true })
    .selectOption({ label: "Galactic Citizen, 5.00 USD a month" });
  await submit(page, "Map plan");
  await row(page, "P-WINTERSALE").waitFor({ state: "detached" });
  assert.equal(await hasAccess(shop, "icegiant"), true);
});

test("a late payment is accepted from the player's page, by whoever holds the scope", async (t) => {
  const { shop, open } = await useHistory(t, history);
  const refused = await open(support, "/admin/players/latecomet");
  await refused.getByRole("link", { name: "Open the event" }).click();
  await refused.getByRole("button", { name: "Accept payment", disabled: true }).focus();
  await see(refused.getByRole("tooltip"), "admin.subscriptions.modify");

  const page = await open(owner, refused.url());
  await press(page, "Accept payment");
  await see(dialog(page), "5.00 of 5.00 arrived");
  await submit(page, "Accept payment", { Reason: "Only minutes late" });
  await see(page, "Accepted by an operator");
  assert.equal(await hasAccess(shop, "latecomet"), true);
});

test("a payment that names nobody is assigned on its event's page", async (t) => {
  const { shop, open } = await startConsole(t);
  await shop.btcpayHook.send(
    shop.btcpay.createInvoice({ price: CITIZEN.price, metadata: {} }).settle(),
  );
  const page = await open(owner, "/admin/webhooks");
  await row(page, "InvoiceSettled").getByRole("link").first().click();
  await press(page, "Assign");
  await see(dialog(page), "5.00 of 5.00 arrived");
  await dialog(page).getByLabel("Plan", { exact: true }).selectOption(OWNER.code);
  await submit(page, "Assign", { Player: "ada", Reason: "They wrote in." });
  await see(dialog(page), "To assign it anyway, accept it as well.");
  assert.deepEqual(await inspect(page, "assign-payment"), []);

  await dialog(page).getByLabel("Plan", { exact: true }).selectOption(CITIZEN.code);
  await submit(page, "Assign");
  await see(page, "Assigned by an operator");
  assert.equal(await hasAccess(shop, "ada"), true);
});

test("an underpaid order is accepted from the list, with the amount that arrived", async (t) => {
  const { demo, master, open } = await startConsole(t);
  const zaprite = new Zaprite(demo.network);
  const hook = await Endpoint.connect<object>(demo, "zaprite", zaprite);
  const order = { player: "ada", plan: CITIZEN.code, provider: "zaprite", return_url: RETURN_URL };
  const { reference } = await master.create<Checkout>(CHECKOUTS, order);
  await hook.send(zaprite.change(reference, "UNDERPAID"));

  const page = await open(owner, "/admin/webhooks");
  await press(row(page, "order.underpaid"), "Accept");
  await submit(page, "Accept payment", { "Amount that arrived, in USD": "2.00", Reason: "Enough" });
  await see(page, "The event was applied.");
  assert.partialDeepStrictEqual(await master.list(`${ADMIN}/payments`), [
    { amount: { amount: "2.00" }, asked: CITIZEN.price },
  ]);
});
