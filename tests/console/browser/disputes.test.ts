import assert from "node:assert/strict";
import { test } from "node:test";

import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { button, dialog, goTo, press, see, settled, submit } from "./steps.ts";

test("an owner is warned of a deadline, edits and sends the evidence, and later accepts the claim", async (t) => {
  const { demo, shop, open } = await startConsole(t);
  const { disputes } = shop.paypal.api;
  const subscription = shop.subscribe("ada");
  const [activation, sale] = [subscription.activate(), subscription.charge()];
  const [paid, opened] = [sale.complete(), sale.openDispute(disputes.awaitingSeller({ days: 2 }))];
  await shop.paypalHook.send(activation, paid, opened);
  await demo.runJobs();
  const id = String(opened.resource.dispute_id);

  const support = await open(DEMO_ACCOUNTS.support, `/admin/disputes/${id}?brand=1`);
  assert.equal(await button(support, "Send evidence").getAttribute("aria-disabled"), "true");

  const page = await open(DEMO_ACCOUNTS.owner);
  const warning = page.getByRole("alert").filter({ hasText: "is lost unless it is answered" });
  await warning.getByRole("link").click();
  await press(page, "Send evidence");
  const field = dialog(page).getByLabel("Evidence", { exact: true });
  await field.waitFor();
  await settled(page);
  const notes = `${await field.inputValue()}\n\nThey <b>thanked</b> us.`;
  assert.match(notes, /^Purchase: .* paid 5\.00 USD/);
  await submit(page, "Send to the provider", { Evidence: notes });
  await see(page, "Under review");
  await see(page, "They <b>thanked</b> us.");
  assert.deepEqual(
    disputes.cases.get(id)?.evidences.map((it) => it.notes),
    [notes],
  );
  assert.equal(await button(page, "Send evidence").getAttribute("aria-disabled"), "true");

  await press(page, "Accept claim");
  await submit(page, "Accept and refund", { Reason: "Not worth the fee." });
  await see(page, "The claim was accepted.");
  assert.equal(sale.status, "REFUNDED");
  await goTo(page, "Disputes");
  await see(page.getByRole("table"), "Lost");
});
