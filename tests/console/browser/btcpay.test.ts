import assert from "node:assert/strict";
import { test } from "node:test";

import { must } from "../../harness/selling.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { press, shown, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("approving at BTCPay leads back to the providers, with the store among them", async (t) => {
  const { demo, shop, open } = await startConsole(t);
  const page = await open(owner, "/admin/providers");
  await press(page, "Connect BTCPay");
  await submit(page, "Continue", {
    "Server address": shop.btcpay.url,
    "Master key": demo.masterKey,
  });
  const { redirect, form } = shop.btcpay.approve(await shown(page, "Link"));

  const answer = await demo.anonymous
    .with({ accept: "text/html" })
    .deliver(redirect.pathname + redirect.search, form);
  assert.equal(answer.status, 303);
  await page.goto(must(answer.headers.get("location")));
  await page.getByText(shop.btcpay.storeId, { exact: true }).nth(1).waitFor();
});
