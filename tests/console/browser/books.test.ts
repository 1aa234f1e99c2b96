import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import type { Page } from "playwright-core";

import { books } from "../../harness/books.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, OWNER } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { button, goTo, press, row, see, submit, tab } from "./steps.ts";

async function saved(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await download.path());
}

test("an owner reads last month, closes it, and saves its export and a receipt", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const subscription = shop.subscribe("ada", OWNER);
  const [activation, sale] = [subscription.activate(), subscription.charge()];
  const paid = sale.complete();
  const then = new Date(Date.now() - 40 * DAY);
  then.setUTCDate(15);
  paid.resource.create_time = then.toISOString();
  await shop.paypalHook.send(activation, paid, sale.refund(usd("10.00")));
  const month = then.toISOString().slice(0, 7);

  const page = await open(DEMO_ACCOUNTS.owner);
  await goTo(page, "Books");
  await see(row(page, "PayPal"), "-10.00");
  assert.equal(await button(page, "Close month").getAttribute("aria-disabled"), "true");
  await page.getByRole("combobox", { name: "Month" }).selectOption(month);
  await see(row(page, "PayPal"), "23.64");
  await press(page, "Close month");
  await submit(page, "Close month", { Reason: "It agrees with PayPal." });
  await see(page, "SHA-256 of its CSV");

  await press(page, "Export");
  const file = await saved(page, () => submit(page, "Export"));
  assert.equal(
    createHash("sha256").update(file).digest("hex"),
    (await books(master).month(month)).digest,
  );
  await tab(page, "Movements");
  const receipt = await saved(page, () => press(row(page, sale.id), "Save R-000001"));
  assert.match(receipt.toString(), /Total paid.*25\.00 USD/);
});

test("the charts of growth have the API's figures, and their definitions", async (t) => {
  const { master, open } = await useHistory(t);
  type Month = { subscribers: number; revenue: { mrr: { amount: string } }[] };
  const { months } = await master.read<{ months: Month[] }>(`${ADMIN}/growth`);
  const page = await open(DEMO_ACCOUNTS.owner, "/admin/growth");
  await see(page, `${must(months.at(-1)?.revenue[0]).mrr.amount} USD`);
  await see(page, "Monthly recurring revenue:");

  const bars = page.getByRole("list", { name: "Subscribers by month" }).locator("li");
  assert.deepEqual(
    (await bars.allTextContents()).map((text) => Number(/: (\d+) subscriber/.exec(text)?.[1])),
    months.map((it) => it.subscribers),
  );
  await see(page.getByRole("table", { name: "Retention" }), "%");
});
