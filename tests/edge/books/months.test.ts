/** A month's figures, and what closing it means. */

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { books, figuresText } from "../../harness/books.ts";
import { addBrand } from "../../harness/desk.ts";
import { API, configure } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { type Checkout, keyed, must, startSelling } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, monthlyPlan, OWNER } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

test("each movement is in the month in which it happened, and the overview agrees", async (t) => {
  const { bursar, paypalHook, btcpayHook, invoice, subscribed, subscribe } = await startShop(t);
  const { month, totals } = books(bursar.master);
  const inYen = monthlyPlan("yen", { amount: "800", currency: "JPY" });
  await bursar.master.create(`${ADMIN}/plans`, inYen);
  const { sale: refunded } = await subscribed("ada", OWNER);
  const { sale: disputed } = await subscribed("bob");
  await btcpayHook.send(invoice("cy", inYen).settle());
  await paypalHook.send(subscribe("dee").charge().deny(), subscribe("eve").charge().pending());
  const march = ["800 0 0 0 800 JPY", "30.00 0.00 0.00 2.02 27.98 USD"];
  assert.deepEqual(await totals("2026-03"), march);

  bursar.clock.set("2026-04-02T09:00:00Z");
  await paypalHook.send(refunded.refund(usd("10.00")), disputed.openDispute(), disputed.reverse());
  bursar.clock.set("2026-05-03T09:00:00Z");
  const verdict = disputed.resolveDispute("SELLER");
  const amount = { value: "15.00", currency_code: "USD" };
  verdict.resource.money_movements = [
    { affected_party: "SELLER", type: "DEBIT", reason: "CHARGEBACK_FEE", amount },
  ];
  await paypalHook.send(verdict);
  assert.deepEqual(await totals("2026-03"), march);
  assert.deepEqual(await totals("2026-04"), ["0.00 10.00 5.00 0.00 -15.00 USD"]);
  assert.deepEqual(await totals("2026-05"), ["0.00 0.00 -5.00 15.00 -10.00 USD"]);

  const { by_plan, by_provider } = await month("2026-03");
  assert.deepEqual(
    [...by_plan, ...by_provider].map((it) => `${it.name} ${it.payments} ${it.net.amount}`),
    [
      "yen 1 800",
      `${CITIZEN.code} 1 4.34`,
      `${OWNER.code} 1 23.64`,
      "btcpay 1 800",
      "paypal 2 27.98",
    ],
  );
  type Day = Record<"paid" | "net" | "fees", { amount: string }> & { day: string };
  const { revenue } = await bursar.master.read<{ revenue: Day[] }>(`${ADMIN}/overview`);
  assert.deepEqual(
    revenue.map((it) => `${it.day} ${it.paid.amount} ${it.net.amount} ${it.fees.amount}`),
    [
      "2026-03-10 800 800 0",
      "2026-03-10 30.00 30.00 2.02",
      "2026-04-02 0.00 -15.00 0.00",
      "2026-05-03 0.00 5.00 15.00",
    ],
  );
  const months = await bursar.master.list<{ month: string }>(`${ADMIN}/months`);
  assert.deepEqual(
    months.map((it) => it.month),
    ["2026-05", "2026-04", "2026-03"],
  );
  assert.deepEqual(await books((await addBrand(bursar.master)).api).totals("2026-03"), []);
});

test("events in any order, and twice, give the same books", async (t) => {
  const { bursar, paypalHook, subscribe } = await startShop(t);
  const { movements, totals } = books(bursar.master);
  const subscription = subscribe("ada");
  const [activation, sale] = [subscription.activate(), subscription.charge()];
  const [paid, refund] = [sale.complete(), sale.refund(usd("2.00"))];

  await paypalHook.send(refund, paid, { ...paid, id: "WH-AGAIN" });
  assert.deepEqual(await totals("2026-03"), ["5.00 2.00 0.00 0.66 2.34 USD"]);
  await paypalHook.send(activation, { ...refund, id: "WH-AGAIN-TOO" });
  assert.deepEqual(
    (await movements()).map((it) => [it.kind, it.receipt, it.player, it.plan]),
    [
      ["sale", "R-000001", "ada", CITIZEN.code],
      ["refund", "CN-000001", "ada", CITIZEN.code],
    ],
  );
  assert.equal(await bursar.db.count("unbooked_payments"), 0);
});

test("deposits are kept apart from sales, however their payment is heard of", async (t) => {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  const deposit = (provider: string, dollars: string) =>
    master.create<Checkout>(`${API}/deposit-checkouts`, {
      player: "ada",
      provider,
      amount: usd(dollars),
      return_url: "https://game.example.com/",
    });
  await shop.subscribed("ada");
  await shop.btcpayHook.send(shop.invoiceAt(await deposit("btcpay", "30.00")).settle());
  await shop.paypalHook.send(shop.orderAt(await deposit("paypal", "100.00")).approve());
  await shop.bursar.settle();

  const report = await books(master).month("2026-03");
  assert.deepEqual(report.totals.map(figuresText), ["5.00 0.00 0.00 0.66 4.34 USD"]);
  assert.deepEqual(report.deposits.map(figuresText), ["130.00 0.00 0.00 3.98 126.02 USD"]);
  assert.deepEqual((await master.read<{ revenue: object[] }>(`${ADMIN}/overview`)).revenue, [
    { day: "2026-03-10", payments: 1, paid: usd("5.00"), net: usd("5.00"), fees: usd("0.66") },
  ]);
});

test("a month follows the brand's time zone through summer time", async (t) => {
  const { bursar, subscribed } = await startShop(t);
  const { month, movements, close } = books(bursar.master);
  const zone = (time_zone: string) => configure(bursar.master, { books_policy: { time_zone } });
  const ends = async (name: string) => {
    const { starts_at, ends_at } = await month(name);
    return `${starts_at} ${ends_at}`.replaceAll(":00.000Z", "");
  };
  await zone("America/St_Johns");
  assert.equal(await ends("2026-03"), "2026-03-01T03:30 2026-04-01T02:30");
  await zone("Europe/London");
  assert.equal(await ends("2026-03"), "2026-03-01T00:00 2026-03-31T23:00");

  bursar.clock.set("2026-03-31T22:59:59Z");
  await subscribed("ada");
  assert.match(expectError(await close("2026-03"), 409, "conflict").message, /not ended/);
  bursar.clock.set("2026-03-31T23:00:00Z");
  await subscribed("bob");
  assert.deepEqual(
    (await movements()).map((it) => it.date),
    ["2026-03-31", "2026-04-01"],
  );
  assert.equal(must(expectStatus(await close("2026-03"), 200).totals[0]).payments, 1);

  await zone("Asia/Tokyo");
  assert.equal(await ends("2026-03"), "2026-03-01T00:00 2026-03-31T23:00");
  assert.equal(await ends("2026-04"), "2026-03-31T23:00 2026-04-30T15:00");
  const config = { books_policy: { time_zone: "Mars/Olympus" } };
  const answer = await bursar.master.sendJson("PATCH", `${API}/brands/1/config`, { config });
  expectInvalid(answer, "books_policy.time_zone");
});

test("a closed month never changes, and what is learnt of it goes into the open one", async (t) => {
  const { bursar, paypalHook, subscribe, subscribed } = await startShop(t);
  const { master } = bursar;
  const { month, close, exported, movements } = books(master);
  const { sale: refunded } = await subscribed("ada", OWNER);
  const [early, lost] = [subscribe("bob"), subscribe("cy")];
  const activation = early.activate();
  const withoutFee = early.charge().complete();
  delete withoutFee.resource.transaction_fee;
  await paypalHook.send(withoutFee);
  const late = [lost.activate(), lost.charge().complete(), refunded.refund(usd("3.00"))];

  bursar.clock.set("2026-04-01T00:00:00Z");
  const { api: reader } = await keyed(bursar, "read-only", "admin.books.view");
  expectStatus(await books(reader).close("2026-03"), 403);
  const closed = expectStatus(await close("2026-03"), 200);
  const files = () =>
    Promise.all([
      exported({ month: "2026-03" }),
      exported({ from: "2026-03-01", to: "2026-03-31" }),
      exported({ month: "2026-03", format: "journal" }),
    ]);
  const before = await files();
  assert.deepEqual([closed.closed, closed.digest], [true, sha256(before[0])]);
  assert.equal(before[1], before[0]);
  assert.equal(must(closed.totals[0]).unknown_fees, 1);
  type Entry = { reason: string; changes: { digest: { after: string } } };
  await bursar.settle();
  const [entry] = await master.list<Entry>(`${ADMIN}/audit`, { action: "month.close" });
  assert.ok(JSON.stringify(entry).includes(must(closed.digest)));
  assert.match(expectError(await close("2026-03"), 409, "conflict").message, /already closed/);

  bursar.clock.set("2026-04-05T08:00:00Z");
  await paypalHook.send(activation, ...late, refunded.refund(usd("1.00")));
  await configure(master, {
    books_policy: { time_zone: "Pacific/Auckland", tax_rates: [{ country: "DE", rate: "0.19" }] },
  });
  must(early.sales[0]).payerCountry = "DE";
  await bursar.runJobs();
  const reason = "They asked.";
  expectStatus(await master.post(`${ADMIN}/players/cy/erase`, { confirm: "cy", reason }), 409);
  await master.create(`${ADMIN}/players`, { id: "zed" });
  expectStatus(await master.post(`${ADMIN}/players/ada/merge`, { into: "zed", reason }), 200);

  assert.deepEqual(await month("2026-03"), closed);
  assert.deepEqual(await files(), before);
  const april = await month("2026-04");
  assert.deepEqual(april.totals.map(figuresText), ["5.00 4.00 0.00 1.32 -0.32 USD"]);
  assert.deepEqual(
    april.late.map((it) => `${it.name} ${figuresText(it)}`),
    ["2026-03 5.00 3.00 0.00 1.32 0.68 USD"],
  );
  assert.deepEqual(
    (await movements({ month: "2026-04" })).map((it) => `${it.date} ${it.kind} ${it.concerns}`),
    ["sale 2026-03", "refund 2026-03", "refund null", "fee 2026-03"].map(
      (it) => `2026-04-05 ${it}`,
    ),
  );
});

test("an event that races the closing is in the digest or in the next month", async (t) => {
  const { bursar, paypalHook, subscribed } = await startShop(t);
  const { close, exported, month, movements } = books(bursar.master);
  const { sale } = await subscribed("ada");
  const refund = sale.refund();
  bursar.clock.set("2026-04-02T00:00:00Z");

  const [, ...answers] = await bursar.db.race<unknown>([
    () => paypalHook.send(refund),
    async () => (await close("2026-03")).status,
    async () => (await close("2026-03")).status,
  ]);
  assert.deepEqual(answers.toSorted(), [200, 409]);
  assert.equal((await month("2026-03")).digest, sha256(await exported({ month: "2026-03" })));
  assert.equal((await movements()).length, 2);
});

test("the cost of a month, and of the overview, does not grow with other months", async (t) => {
  const { bursar, paypalHook, subscribed } = await startShop(t);
  await subscribed("ada");
  const paths = ["months/2026-03", "overview", "movements?month=2026-03", "growth?months=1"];
  const costs = async () => {
    const rows = [];
    for (const path of [...paths.map((it) => `${ADMIN}/${it}`), `${API}/players/ada/receipts`])
      rows.push((await bursar.db.measure(() => bursar.master.read(path))).rowsRead);
    return rows;
  };
  const first = await costs();
  await bursar.db.query(
    `WITH RECURSIVE copies (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 1200)
     INSERT INTO movements (brand_id, payment_id, payment_reference, provider, key, kind, reference,
       number, happened_at, booked_at, currency, gross, payments, balance, is_deposit)
     SELECT 1, printf('pay_%024x', n), n, 'paypal', 'sale', 'sale', n, n + 1, at, at, 'USD', 500, 1, 0, 0
     FROM copies, (SELECT '2024-01-01T00:00:00.000Z' AS at)`,
  );
  for (const [index, rows] of (await costs()).entries())
    assert.ok(rows <= must(first[index]) + 5, `read ${index} grew from ${first[index]} to ${rows}`);
  const { rowsRead } = await bursar.db.measure(async () => {
    await paypalHook.send((await subscribed("bob")).sale.refund());
  });
  assert.ok(rowsRead < 1000, `a sale and its refund read ${rowsRead} rows`);

  const { exported, close } = books(bursar.master);
  const all = await exported();
  assert.equal(all.split("\r\n").length, 1 + 1203 + 1);
  const { digest } = expectStatus(await close("2024-01"), 200);
  assert.equal(digest, sha256(await exported({ month: "2024-01" })));
});
