import assert from "node:assert/strict";
import { test } from "node:test";

import { freePort } from "../../../devkit/loopback.ts";
import { startKit, startScript } from "../../devkit/process.ts";
import { withLifetime } from "../../harness/bursar.ts";
import { addMonths } from "../../simulators/clock.ts";
import { DEMO_ACCOUNTS, newPage } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { press, see, signIn } from "./steps.ts";

test("in the example shop a player buys, renews, fails a renewal and is refunded", () =>
  withLifetime(async (lifetime) => {
    const kit = await startKit(lifetime);
    const env = { BURSAR: kit.url, PORT: String(await freePort()) };
    const { address } = await startScript(lifetime, ["examples/shop/main.ts"], /Open (\S+)\n/, env);
    const [shop, panel] = [await newPage(lifetime, kit.url), await newPage(lifetime, kit.url)];
    // Moving the clock runs a month of jobs, which takes as long as the machine needs.
    panel.setDefaultTimeout(300_000);
    const look = async (text: string | RegExp) => {
      await shop.goto(address);
      await see(shop, text);
    };
    const ada = (table: string) =>
      panel.getByRole("region", { name: table }).getByRole("row", { name: /^ada / }).first();
    const moveClock = async (days: number) => {
      await panel.getByLabel("Days").fill(String(days));
      await press(panel, "Move the clock");
      await see(panel, `The clock moves on by ${days} days`);
    };

    await look("The hangar is for citizens.");
    await press(shop, "Subscribe with PayPal");
    await see(shop, "5.00 USD every month");
    await see(shop, "This is a simulator");
    assert.deepEqual(await inspect(shop, "devkit-paypal"), []);
    await press(shop, "Decline");
    await press(shop, "Subscribe with PayPal");
    await press(shop, "Pay");
    await see(shop, "The hangar is open.");
    const paidAt = new Date((await kit.state()).payments[0]?.at ?? "");
    const paidThrough = (months: number) =>
      `Paid through ${addMonths(paidAt, months).toISOString().slice(0, 10)}.`;
    await see(shop, paidThrough(1));

    // The shop's cache is warm, so from here on it knows only what its webhooks tell it.
    await panel.goto("/dev");
    await moveClock(32);
    await look(paidThrough(2));
    await press(ada("Subscriptions at PayPal"), "Fail the next renewal");
    await see(panel, "The next renewal of ada will fail");
    await moveClock(31);
    await look(/Your last payment failed/);
    await see(shop, "The hangar is open.");

    await press(ada("Payments at the providers"), "Refund");
    await see(panel, "The owner refunds 5.00 USD at PayPal");
    await see(panel, /entitlement.changed of player:ada to \S+: it answered 204/);
    assert.deepEqual(await inspect(panel, "devkit-panel"), []);
    await look("The hangar is for citizens.");
    await shop.getByRole("link", { name: "Your payments" }).click();
    await see(shop, /5.00 USD, refunded/);

    await shop.goto(address.replace("ada", "bo"));
    await press(shop, "Pay a month in bitcoin");
    assert.deepEqual(await inspect(shop, "devkit-btcpay"), []);
    await press(shop, "Pay in full");
    await see(shop, "The hangar is open.");

    await panel.goto("/reference");
    assert.deepEqual(await inspect(panel, "reference"), []);
    await panel.goto("/admin");
    await signIn(panel, DEMO_ACCOUNTS.owner);
    await panel.getByRole("navigation", { name: "Main" }).waitFor();
  }));
