/** All that the kit's providers can be made to do, through its HTTP API and its command line. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createServer, get } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { promisify } from "node:util";

import { Webhook } from "standardwebhooks";

import { listen } from "../../devkit/loopback.ts";
import { expectStatus } from "../harness/api.ts";
import { ROOT } from "../harness/project.ts";
import { HAT, must } from "../harness/selling.ts";
import { ADMIN, CITIZEN, OWNER, PRODUCT } from "../harness/shop.ts";
import type { Payment } from "../harness/types.ts";
import { startKit, told } from "./process.ts";

test("the dev kit, started empty", async (t) => {
  const kit = await startKit(t, "--empty");
  const { master, app, dev, checkout, anonymous } = kit;
  const isActive = async (player: string) => (await kit.entitlement(player)).active;
  const paymentsOf = (player: string) => app.list<Payment>(`${ADMIN}/payments`, { player });
  const statuses = async (player: string) => (await paymentsOf(player)).map(({ status }) => status);
  const subscriptionOf = async (player: string) =>
    must((await kit.entitlement(player)).subscriptions[0]);
  const buy = async (player: string, outcome = "pay", provider = "paypal", plan = CITIZEN.code) =>
    dev(`checkouts/${(await checkout(player, provider, plan)).id}/pay`, { outcome });
  const lastPayment = async (player: string) =>
    `payments/${must((await paymentsOf(player))[0]).id}`;

  await t.test("has no data, and says how to connect its providers", async () => {
    assert.deepEqual(
      [await app.list(`${ADMIN}/plans`), await master.list(`${ADMIN}/providers`)],
      [[], []],
    );
    for (const [name, body] of Object.entries((await kit.state()).providers))
      await master.create(`${ADMIN}/providers/${name}`, body);
    await master.create(`${ADMIN}/products`, PRODUCT);
    await master.create(`${ADMIN}/plans`, HAT);
    for (const plan of [CITIZEN, OWNER]) {
      await master.create(`${ADMIN}/plans`, { ...plan, paypal_plan_id: undefined });
    }
  });

  await t.test("each ending of a PayPal checkout", async () => {
    const paid = await buy("ada");
    assert.match(paid.return_url ?? "", /\/back\?subscription_id=I-/);
    assert.match(told(paid), /PAYMENT.SALE.COMPLETED: Bursar answered 200 applied\n.*ada: active/s);
    for (const outcome of ["decline", "leave"])
      assert.match((await buy("bo", outcome)).return_url ?? "", /\/left/);
    await buy("cy", "echeck");
    await buy("di", "echeck");
    await buy("hat", "pay", "paypal", HAT.code);
    await buy("slow-hat", "echeck", "paypal", HAT.code);
    await dev(`${await lastPayment("di")}/settle`, { outcome: "bounce" });
    const all = () => Promise.all(["bo", "cy", "di", "hat", "slow-hat"].map(statuses));
    assert.deepEqual(await all(), [[], ["pending"], ["failed"], ["completed"], ["pending"]]);
    await dev("clock", { days: 3, minutes: 1 });
    assert.deepEqual(
      [await all(), await isActive("cy")],
      [[[], ["completed"], ["failed"], ["completed"], ["completed"]], true],
    );

    const { id } = await checkout("poor", "paypal", HAT.code);
    await dev(`checkouts/${id}/pay`, { outcome: "decline" });
    assert.equal(
      (await app.read<{ status: string }>(`/api/v1/checkouts/${id}`)).status,
      "declined",
    );
    await dev(`checkouts/${id}/pay`);
    assert.deepEqual(await statuses("poor"), ["completed"]);
    assert.match(
      (await anonymous.post(`/dev/checkouts/${id}/pay`)).text,
      /has been paid, or has ended/,
    );
  });

  await t.test("each ending of a BTCPay checkout", async () => {
    const players = ["pay", "slow", "part", "late", "leave"];
    for (const outcome of players) await buy(`b-${outcome}`, outcome, "btcpay");
    const actives = () => Promise.all(players.map((it) => isActive(`b-${it}`)));
    assert.deepEqual(await actives(), [true, false, false, false, false]);
    assert.match(told(await dev("clock", { hours: 1 })), /InvoiceSettled/);
    assert.deepEqual(await actives(), [true, true, false, false, false]);
    const held = (await master.get(`${ADMIN}/webhooks/held`)).text;
    assert.deepEqual([/paid_late/.test(held), /partial|partly/.test(held)], [true, true], held);

    const { id } = await checkout("b-twice", "btcpay");
    for (const outcome of ["part", "pay"]) await dev(`checkouts/${id}/pay`, { outcome });
    assert.deepEqual(
      (await paymentsOf("b-twice")).map((it) => it.amount),
      [CITIZEN.price],
    );
    await dev(`${await lastPayment("b-twice")}/refund`);
    await dev(`${await lastPayment("b-twice")}/settle`);
    await dev("clock", { hours: 1 });
    assert.equal(await isActive("b-twice"), false);
  });

  await t.test("the clock renews, fails a renewal with its retries, and ends access", async () => {
    for (const player of ["fails", "recovers"]) await buy(player);
    await dev(`subscriptions/${(await subscriptionOf("fails")).id}/fail-next-renewal`);
    await dev(`subscriptions/${(await subscriptionOf("recovers")).reference}/fail-next-renewal`, {
      attempts: 1,
    });
    await dev("clock", { days: 32 });
    const standings = () =>
      Promise.all(
        ["ada", "fails", "recovers"].map(async (it) => (await subscriptionOf(it)).status),
      );
    assert.deepEqual(
      [await standings(), await statuses("ada")],
      [
        ["active", "past_due", "past_due"],
        ["completed", "completed"],
      ],
    );
    assert.match(told(await dev("clock", { days: 12 })), /^fails: not active$/m);
    assert.deepEqual([await isActive("fails"), (await standings())[2]], [false, "active"]);
  });

  await t.test("cancelling, refunds and disputes, at the provider and through Bursar", async () => {
    for (const player of ["gone", "wins", "loses", "asks"]) await buy(player);
    await dev(`subscriptions/${(await subscriptionOf("gone")).id}/cancel`);
    await dev(`${await lastPayment("gone")}/refund`, { amount: "2.00" });
    assert.match(
      (await anonymous.post(`/dev/${await lastPayment("gone")}/refund`, { amount: "3.01" })).text,
      /Only 3.00 USD/,
    );
    await dev(`${await lastPayment("gone")}/refund`);
    assert.deepEqual(
      [(await subscriptionOf("gone")).status, await statuses("gone")],
      ["cancelled", ["refunded"]],
    );
    for (const [player, outcome] of Object.entries({ wins: "won", loses: "lost" })) {
      await dev(`${await lastPayment(player)}/dispute`);
      assert.equal((await paymentsOf(player))[0]?.dispute, "open");
      await dev(`${await lastPayment(player)}/settle`, { outcome });
    }
    assert.deepEqual([await isActive("wins"), await isActive("loses")], [true, false]);

    const { id, reference } = await subscriptionOf("asks");
    const change = await master.post<{ approve_url: string }>(`${ADMIN}/subscriptions/${id}/plan`, {
      plan: OWNER.code,
    });
    assert.match(
      await (await fetch(expectStatus(change, 200).approve_url)).text(),
      /25.00 USD every month/,
    );
    assert.match(told(await dev(`checkouts/${reference}/pay`)), /SUBSCRIPTION.UPDATED/);
    expectStatus(await app.post(`/api/v1/players/asks/subscriptions/${id}/cancel`), 200);
    assert.match(
      told(must((await kit.state()).steps[0])),
      /SUBSCRIPTION.CANCELLED: Bursar answered 200/,
    );
  });

  await t.test("webhooks are dropped, delayed or repeated", async () => {
    await dev("webhooks", { mode: "repeat" });
    assert.match(
      told(await buy("twice")),
      /COMPLETED: Bursar answered 200 applied\n.*COMPLETED: Bursar answered 200 duplicate/,
    );
    await dev("webhooks", { mode: "delay", minutes: 1 });
    await buy("delayed");
    assert.equal(await isActive("delayed"), false);
    assert.match(
      told(await dev("clock", { minutes: 1 })),
      /COMPLETED: Bursar answered 200 applied/,
    );
    await dev("webhooks", { mode: "drop" });
    await buy("dropped");
    assert.equal(await isActive("dropped"), false);
    await dev("webhooks", { mode: "deliver" });
    await dev("clock", { hours: 1 });
    assert.equal(await isActive("dropped"), true, "Bursar's own jobs should have found it");
  });

  await t.test(
    "messages reach loopback with signatures that hold, and no other host",
    async (t) => {
      const accepted: string[] = [];
      let secret = "";
      const server = createServer((incoming, outgoing) => {
        void text(incoming).then((body) => {
          const message = new Webhook(secret).verify(
            body,
            incoming.headers as Record<string, string>,
          ) as { subject: string };
          accepted.push(message.subject);
          outgoing.end();
        });
      });
      const url = `http://127.0.0.1:${await listen(server, 0)}/hooks`;
      t.after(() => {
        server.close().closeAllConnections();
      });
      const types = ["entitlement.changed"];
      const endpoint = await master.create<{ id: string; secret: string }>(`${ADMIN}/endpoints`, {
        url,
        types,
      });
      secret = endpoint.secret;
      await buy("heard", "pay", "btcpay");
      secret = expectStatus(
        await master.post<{ secret: string }>(`${ADMIN}/endpoints/${endpoint.id}/rotate-secret`),
        200,
      ).secret;
      const elsewhere = await master.create(`${ADMIN}/endpoints`, {
        url: "https://app.invalid/hooks",
        types,
      });
      const step = await buy("heard-again", "pay", "btcpay");
      assert.deepEqual([...new Set(accepted)], ["player:heard", "player:heard-again"]);
      for (const said of [told(step), kit.running.output])
        assert.match(said, /refused a call to https:\/\/app.invalid/);
      assert.doesNotMatch(
        (await master.get(`${ADMIN}/endpoints/${elsewhere.id}/messages`)).text,
        /"http_status":\d/,
      );
    },
  );

  await t.test("bad input is refused by name, and so are other sites", async () => {
    const refusals: [string, unknown, number, RegExp][] = [
      ["clock", { days: -1 }, 400, /days: must not be negative/],
      ["clock", { dayz: 1 }, 400, /dayz/],
      ["clock", { days: null }, 400, /days/],
      ["clock", { days: 1e9 }, 400, /ten years/],
      ["checkouts/chk_0/pay", {}, 404, /no checkout chk_0/],
      [
        `checkouts/${(await checkout("odd", "btcpay")).id}/pay`,
        { outcome: "echeck" },
        400,
        /one of: pay, part/,
      ],
      [`${await lastPayment("ada")}/settle`, {}, 409, /Nothing about/],
      ["listen", { url: "https://app.invalid/" }, 400, /only to loopback/],
      ["nothing", {}, 404, /no such route/],
    ];
    for (const [route, body, status, cause] of refusals) {
      assert.match(
        JSON.stringify(expectStatus(await anonymous.post(`/dev/${route}`, body), status)),
        cause,
      );
    }
    expectStatus(await anonymous.with({ origin: "https://other.invalid" }).post("/dev/reset"), 403);
    const rebound = await new Promise((resolve) =>
      get(`${kit.url}/dev/state`, { headers: { host: "other.invalid" } }, (it) => {
        resolve(it.resume().statusCode);
      }),
    );
    assert.equal(rebound, 403);
  });

  await t.test("the command line pays, fails with the cause, and resets", async () => {
    const cli = (...args: string[]) =>
      promisify(execFile)(process.execPath, ["devkit/cli.ts", ...args], {
        cwd: ROOT,
        env: kit.env,
      });
    assert.match((await cli("pay", (await checkout("typed")).id)).stdout, /typed: active/);
    await assert.rejects(cli("clock", "soon"), { code: 1, stderr: /days/ });
    await assert.rejects(cli("pay"), { code: 1, stderr: /Usage/ });
    await cli("reset");
    const { now, subscriptions } = await kit.state();
    assert.deepEqual([subscriptions, await master.list(`${ADMIN}/players`)], [[], []]);
    assert.ok(Date.parse(now) <= Date.now());
    assert.equal(await isActive("typed"), false, "the app's key should outlast a reset");
  });
});
