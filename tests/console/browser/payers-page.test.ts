/** The payer's page on a phone, through the dev kit's public surface. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { addGems } from "../../edge/credits/gems.ts";
import { PIXEL } from "../../edge/images/pixel.ts";
import { startKit } from "../../devkit/process.ts";
import { withLifetime } from "../../harness/bursar.ts";
import { API, configure } from "../../harness/game.ts";
import { ADMIN, PRODUCT } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { usd } from "../../simulators/wire.ts";
import { newPage } from "./harness.ts";
import { inspect, PHONE } from "./inspect.ts";
import { dialog, press, see, submit } from "./steps.ts";

const SIZES: Parameters<typeof inspect>[2] = [PHONE, { width: 320, height: 568 }];

test("on a phone a player buys with a coupon, redeems a gift, upgrades, and cancels", () =>
  withLifetime(async (lifetime) => {
    const { master, app, ...kit } = await startKit(lifetime, "--empty");
    for (const [name, body] of Object.entries((await kit.state()).providers))
      await master.create(`${ADMIN}/providers/${name}`, body);
    await master.create(`${ADMIN}/products`, PRODUCT);
    const logo = await master.send<{ url: string }>(`${ADMIN}/images`, {
      method: "POST",
      body: PIXEL,
    });
    await configure(master, {
      frontend_config: { title: "Starfall", theme_color: "#ffd23f", logo_url: logo.body.url },
    });
    const plan = { product: PRODUCT.code, period: "month" };
    await master.create(`${ADMIN}/plans`, {
      ...plan,
      code: "pilot",
      name: "Pilot",
      tier: "pilot",
      price: usd("10.00"),
      description: "<b>Fly</b> anywhere.",
    });
    await master.create(`${ADMIN}/plans`, {
      ...plan,
      code: "admiral",
      name: "Admiral",
      tier: "admiral",
      price: usd("20.00"),
    });
    await addGems(master);
    await master.create(`${ADMIN}/coupons`, { code: "THIRTY", percent_off: 30, periods: 3 });
    const { codes } = await master.create<{ codes: string[] }>(`${ADMIN}/gift-codes`, {
      plan: "pilot",
      days: 7,
      count: 1,
    });

    const page = await newPage(lifetime, kit.url);
    await page.setViewportSize(PHONE);
    const loaded: string[] = [];
    page.on("request", (request) => loaded.push(new URL(request.url()).pathname));
    const open = async () => {
      const { url } = await app.create<{ url: string }>(`${API}/portal-sessions`, {
        player: "ada",
        return_url: "http://127.0.0.1:1/game",
      });
      await page.goto(url);
      await see(page, "What you have");
      return url;
    };
    const card = (name: string) => page.getByRole("article", { name, exact: true });
    const findings: string[] = [];
    const look = async (name: string) =>
      findings.push(...(await inspect(page, `payer-${name}`, SIZES)));
    const charged = async () =>
      (await app.list<{ amount: { amount: string } }>(`${API}/players/ada/payments`))
        .map((it) => it.amount.amount)
        .reverse();

    const used = await open();
    await see(page, "<b>Fly</b> anywhere.");
    assert.equal(
      await page
        .locator("header img")
        .evaluate((it) => (it as { naturalWidth?: number }).naturalWidth),
      1,
    );
    await look("shop");
    await press(card("Pilot, on sale"), "Buy");
    await submit(page, "Apply", { "Discount code": "nope" });
    await see(dialog(page), "That code is not one that can be used.");
    await submit(page, "Apply", { "Discount code": "thirty" });
    await see(dialog(page), "You pay $7.00 a month for 3 months, then $10.00 a month.");
    await look("buy");
    await press(page, "Go to PayPal");
    await press(page, "Pay");
    await see(card("Pilot"), /Next charge: \$7.00 on/);
    await kit.dev("clock", { days: 94 });
    assert.deepEqual(await charged(), ["7.00", "7.00", "7.00", "10.00"]);

    await page.reload();
    await see(page, "Go back to the game");
    await page.goto(used);
    await see(page, "This link has been used");
    await look("used-link");

    await open();
    const before = Date.parse((await kit.entitlement("ada")).paid_through ?? "");
    await page.getByLabel("Gift code").fill(codes[0] ?? "");
    await press(page, "Redeem");
    await see(page, "Your gift was added");
    assert.equal(Date.parse((await kit.entitlement("ada")).paid_through ?? ""), before + 7 * DAY);

    const startUpgrade = async () => {
      await press(page, "Change plan");
      await page.getByLabel("Admiral, $20.00 a month").check();
      await see(dialog(page), /you pay \$20.00 a month/);
      return /You pay \$(\S+) now/.exec(await dialog(page).innerText())?.[1];
    };
    await startUpgrade();
    await look("upgrade");
    await press(page, "Go to PayPal");
    await press(page, "Leave");
    await see(card("Pilot").first(), /Paid through|Yours until/);
    assert.equal((await kit.entitlement("ada")).tier, "pilot");
    const quoted = await startUpgrade();
    await press(page, "Go to PayPal");
    await press(page, "Pay");
    await see(card("Admiral"), /Next charge: \$20.00 on/);
    await see(page, "Your better plan has taken its place.");
    assert.deepEqual(
      [(await kit.entitlement("ada")).tier, (await charged()).at(-1)],
      ["admiral", quoted],
    );

    await press(card("500 gems, on sale"), "Buy");
    await page.getByLabel("Bitcoin").check();
    await page.getByLabel("How many").fill("2");
    await see(dialog(page), "You pay $8.00.");
    await press(page, "Go to BTCPay");
    await press(page, "Pay in full");
    await see(page, "1,000");
    await look("account");

    await page
      .getByRole("link", { name: /^Receipt/ })
      .nth(1)
      .click();
    await see(page, "Total paid");
    await see(page, "Upgrade to Admiral");
    await see(page, `${quoted ?? "no quote"} USD`);
    await page.goBack();

    await press(card("Admiral"), "Cancel subscription");
    await look("cancel");
    await submit(page, "Cancel subscription");
    await see(card("Admiral"), "It does not renew by itself.");
    const paid = await charged();

    const bo = await kit.checkout("bo", "paypal", "pilot");
    await kit.dev(`checkouts/${bo.id}/pay`);
    await kit.dev(`subscriptions/${bo.reference}/fail-next-renewal`);
    await kit.dev("clock", { days: 32 });
    assert.deepEqual([await charged(), findings], [paid, []]);
    assert.deepEqual(
      loaded.filter((it) => it.startsWith("/admin")),
      [],
    );
    const german = await newPage(lifetime, kit.url, { locale: "de-DE", viewport: PHONE });
    await german.goto(
      (await app.create<{ url: string }>(`${API}/portal-sessions`, { player: "bo" })).url,
    );
    await see(german, "Your last payment failed. Check your card");
    await see(german, /10,00\s\$/);
    await see(german, /Paid through \d+\. \S+ \d{4}/);
    assert.deepEqual(await inspect(german, "payer-failed", SIZES), []);
  }));
