import assert from "node:assert/strict";
import { test } from "node:test";

import { configure, game } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";
import { addGameEndpoint } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { press, see, signIn, submit } from "./steps.ts";

test("a player claims their account, cancels, manages their region and edits their post", async (t) => {
  const { demo, master, shop, visit } = await startConsole(t);
  const { player } = game(master);
  await addGameEndpoint(demo);
  await configure(master, { account_policy: { enabled: true } });
  await player("grace", undefined, { name: "Grace", email: DEMO_ACCOUNTS.stranger.email });
  await master.create(`${ADMIN}/regions`, { name: "Harbour", owner: "grace" });
  const subscription = shop.subscribe("grace");
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());

  const page = await visit("/account/1");
  const findings = await inspect(page, "account-sign-in");
  await signIn(page, DEMO_ACCOUNTS.stranger);
  await press(page, "This is me");
  await press(page, "Add member");
  await submit(page, "Add", { Player: await player("friend") });
  await see(page.getByRole("table", { name: "Members" }), "friend");
  await press(page, "Write a post");
  await submit(page, "Post", { Text: "Helo" });
  await press(page, "Edit");
  await submit(page, "Save", { Text: "<i>Hello</i>" });
  await see(page, "<i>Hello</i>");
  assert.deepEqual([...findings, ...(await inspect(page, "account"))], []);

  await press(page, "Cancel subscription");
  await submit(page, "Cancel subscription");
  await press(page, "Renew");
  assert.equal(subscription.status, "CANCELLED");
  // The browser must not really leave for PayPal.
  await page.route(/paypal\.com/, (route) => route.fulfill({ body: "PayPal" }));
  await submit(page, "Go to PayPal");
  await page.waitForURL(/paypal\.com/);
});
