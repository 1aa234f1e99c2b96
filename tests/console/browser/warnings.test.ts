/** What the console says before a mistake is made. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { configure, game } from "../../harness/game.ts";
import { ADMIN, CITIZEN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { pageOf, requestFunds } from "./fixtures.ts";
import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { dialog, goTo, more, press, row, see, settled, submit } from "./steps.ts";

const { owner, support } = DEMO_ACCOUNTS;

test("a payout is requested with a decimal comma, and warns before money is sent", async (t) => {
  const { master, open } = await startConsole(t);
  const { player, act } = game(master);
  const agent = await master.create(`${ADMIN}/agents`, { name: "Kim", commission_rate: "0.1" });
  await act(`agents/${agent.id}/adjust`, { amount: usd("20.00") });
  await requestFunds(master, "withdrawals", await player("ada", "50.00"), "5.00");
  await act("players/ada/suspend", { kind: "platform" });
  const page = await open(owner, `/admin/agents/${agent.id}`);

  await press(page, "Request payout");
  await submit(page, "Request payout", { Amount: "1,000" });
  await see(dialog(page), "Must be a number, such as 9.99");
  await submit(page, "Request payout", { Amount: "9,99" });
  await see(page, "The payout waits for review");
  await act(`agents/${agent.id}/lock`);

  await goTo(page, "Withdrawals");
  await see(row(page, "Kim"), "9.99");
  await row(page, "Kim").getByRole("button", { name: "Approve", disabled: true }).focus();
  await see(page.getByRole("tooltip"), "Send nothing until they are unlocked.");
  await press(row(page, "ada"), "Approve");
  await see(dialog(page), "This player is suspended.");
  assert.deepEqual(await inspect(page, "payout-warning"), []);

  await page.goto(`/admin/players/${await player("bo", "45.00")}`);
  await more(page, "Erase personal data");
  await see(dialog(page), "It has 45.00 USD.");
});

test("the overview shows maintenance, and the checklist outlasts a declined payment", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const subscription = shop.subscribe("ada");
  await shop.paypalHook.send(subscription.activate(), subscription.charge().deny());
  await configure(master, { frontend_config: { maintenance: true } });
  const page = await open(owner);

  await see(page, "This brand is closed for maintenance");
  await see(page, "Get to your first payment");

  await goTo(page, "Providers");
  await press(page, "Connect PayPal");
  await see(dialog(page), "This brand is already connected to PayPal");
});

test("a grant needs a length, and ends on the day that was given", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const page = await open(owner, "/admin/subscriptions");
  const year = new Date().getUTCFullYear() + 2;

  await press(page, "Grant a subscription");
  await dialog(page).getByLabel("Plan").selectOption(CITIZEN.code);
  await submit(page, "Grant", { Player: "winner", Reason: "A prize" });
  await dialog(page).locator("[name=length]:invalid").waitFor();
  await dialog(page).getByLabel("Length").selectOption("until");
  await submit(page, "Grant", { "Last day": `${year}-03-10` });
  await see(page, "The subscription was granted.");
  await page.goto(await pageOf(master, "subscriptions", "winner"));
  await see(page, `ends on Mar 10, ${year}`);

  await shop.btcpayHook.send(shop.invoice("bo").settle());
  await page.goto(await pageOf(master, "subscriptions", "bo"));
  await press(page, "Cancel subscription");
  await submit(page, "Cancel subscription", { Reason: "Asked" });
  await see(page, "The subscription is cancelled. Access");
});

test("someone who is not staff gets no menu", async (t) => {
  const { master, open } = await startConsole(t);
  const page = await open(support);
  const { id } = (await (await page.request.get("/api/v1/auth/me")).json()) as { id: string };
  await master.post(`${ADMIN}/operators/${id}/level`, { level: "user" });

  await page.reload();

  await see(page, "This console is for staff");
  assert.equal(await page.getByRole("navigation").count(), 0);
});

test("long ids, domains and addresses push nothing out of the smallest window", async (t) => {
  const { master, shop, open } = await startConsole(t);
  const long = (letter: string) => letter.repeat(60);
  const player = await game(master).player(long("p"), "9.00", { name: long("N") });
  const subscription = shop.subscribe(player);
  await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
  await shop.btcpayHook.send(
    shop.btcpay.createInvoice({ price: CITIZEN.price, metadata: { player } }).settle(),
  );
  for (const kind of ["deposits", "withdrawals"] as const)
    await requestFunds(master, kind, player, "1.00");
  await master.create(`${ADMIN}/brands`, {
    code: "tide",
    name: long("B"),
    domains: [`${long("d")}.${long("e")}.example`],
  });
  await master.create(`${ADMIN}/operators`, {
    email: `${long("o")}@${long("h")}.example`,
    name: long("O"),
  });
  await master.create(`${ADMIN}/keys`, { name: long("K"), role: "app" });
  const page = await open(owner);
  await page.setViewportSize({ width: 900, height: 600 });

  const tooWide = [];
  for (const section of await page.locator("nav[aria-label=Main] a .title").allTextContents()) {
    await goTo(page, section);
    await settled(page);
    const overflows =
      await page.evaluate<boolean>(`[...document.querySelectorAll("main, [role=group]:has(> table)")]
      .some((box) => box.scrollWidth > box.clientWidth)`);
    if (overflows) tooWide.push(section);
  }
  assert.deepEqual(tooWide, []);
});
