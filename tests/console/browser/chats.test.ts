import assert from "node:assert/strict";
import { test } from "node:test";

import { ADMIN } from "../../harness/shop.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { button, dialog, goTo, press, row, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("an owner pastes a Discord webhook, tests it, and follows a sale's link", async (t) => {
  const { demo, shop, open } = await startConsole(t);
  const { discord } = demo.chats;
  const page = await open(owner);
  await goTo(page, "App endpoints");
  await button(page, "New endpoint").first().click();
  await dialog(page).getByLabel("Address").fill(discord.url);
  await dialog(page).getByLabel("Sales and refunds").check();
  assert.deepEqual(await inspect(page, "new-chat"), []);
  await submit(page, "Add endpoint", { Description: "Sales" });
  await press(page, "Send a test");
  await see(page, "The test arrived.");
  assert.doesNotMatch(await page.content(), /simulated-discord-token/);
  assert.deepEqual(await inspect(page, "chat"), []);

  await press(page, "Edit");
  await submit(page, "Save", { Description: "" });
  await page.getByRole("heading", { name: "https://discord.com/…" }).waitFor();
  await shop.btcpayHook.send(shop.invoice("ada").settle());
  await demo.settle();
  await page.goto(discord.posts.at(-1)?.links[0] ?? assert.fail("nothing was posted"));
  await page.getByRole("heading", { name: "5.00 USD" }).waitFor();
});

test("the filter Failed finds what a failing endpoint refused, with its answer", async (t) => {
  const { demo, master, shop, open } = await startConsole(t);
  demo.network.serve(
    "https://app.example.com",
    () => new Response("<b>No database</b>", { status: 500 }),
  );
  const { id } = await master.create(`${ADMIN}/endpoints`, {
    url: "https://app.example.com/hooks",
  });
  await shop.btcpayHook.send(shop.invoice("ada").settle());
  await demo.settle();

  const page = await open(owner, `/admin/endpoints/${id}?status=failed`);
  await press(row(page, "payment.changed"), "1 attempt");
  await see(dialog(page), "<b>No database</b>");
  assert.deepEqual(await inspect(page, "failing-message"), []);
});
