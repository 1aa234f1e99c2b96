import assert from "node:assert/strict";
import { test } from "node:test";

import { Webhook } from "standardwebhooks";

import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, goTo, shown, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("the secret that a new endpoint shows verifies its messages", async (t) => {
  const { demo, shop, open } = await startConsole(t);
  const message = Promise.withResolvers<[string, Record<string, string>]>();
  demo.network.serve("https://app.example.com", async (request) => {
    message.resolve([await request.text(), Object.fromEntries(request.headers)]);
    return new Response();
  });
  const page = await open(owner);
  await goTo(page, "App endpoints");
  await button(page, "New endpoint").first().click();
  await submit(page, "Add endpoint", { Address: "https://app.example.com/hooks" });
  const secret = await shown(page, "Secret");

  await shop.btcpayHook.send(shop.invoice("announced").settle());
  assert.match(JSON.stringify(new Webhook(secret).verify(...(await message.promise))), /announced/);
});
