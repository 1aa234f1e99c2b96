import assert from "node:assert/strict";
import { test } from "node:test";

import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole, useHistory } from "./harness.ts";
import { search, settled } from "./steps.ts";

const { support } = DEMO_ACCOUNTS;

test("the search box answers whether a player paid, and if not, why", async (t) => {
  const { open } = await useHistory(t);
  const page = await open(support);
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
  };
  for (const [player, answer] of Object.entries(answers)) {
    await search(page, player);
    await page.getByRole("heading", { name: player, level: 1 }).waitFor();
    await settled(page);
    const banners = await page.locator("main .banner").allInnerTexts();
    assert.match(banners.join(" ").replace(/\s+/g, " "), answer);
  }
});

test("names are shown as text", async (t) => {
  const { master, open } = await startConsole(t);
  const name = `<img src=x onerror="document.title='run'"><b>bold</b>`;
  await master.create(`${ADMIN}/players`, { id: "a/b?c#d", name });
  const page = await open(support);
  await search(page, "a/b");
  await page.getByRole("heading", { name, exact: true }).waitFor();
  assert.equal(await page.locator("main img, main b").count(), 0);
});
