/** Receipts and credit notes. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { addBrand } from "../../harness/desk.ts";
import { API, configure } from "../../harness/game.ts";
import { startShop } from "../../harness/index.ts";
import { type Checkout, CHECKOUTS, HAT, must, startSelling } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

interface Receipt {
  number: string;
  payment: string;
  credits: string | null;
  is_void: boolean;
  amount: { amount: string };
}

const receiptsOf = (api: Api, player: string) =>
  api.list<Receipt>(`${API}/players/${player}/receipts`, { limit: "1" });

const wordsOf = (html: string) =>
  html
    .replace(/^.*<main>/s, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ")
    .trim();

test("a payment has a receipt, and its refund a credit note, with the seller and the tax", async (t) => {
  const shop = await startSelling(t);
  const { master } = shop.bursar;
  await configure(master, {
    books_policy: {
      time_zone: "Pacific/Kiritimati",
      seller_name: "Orbit <b>Games</b>",
      seller_address: "1 Main St\n</p><script>alert(1)</script>",
      seller_tax_id: "DE123",
      receipt_note: "Thanks & goodbye",
      tax_rates: [{ country: "DE", rate: "0.19" }],
    },
  });
  const player = "<i>ada";
  const order = {
    player,
    plan: HAT.code,
    provider: "btcpay",
    quantity: 3,
    metadata: { country: "de" },
  };
  const invoice = shop.invoiceAt(await master.create<Checkout>(CHECKOUTS, order));
  await shop.btcpayHook.send(invoice.settle());
  const { id } = await shop.paymentOf(invoice);
  await master.create(`${ADMIN}/payments/${id}/refunds`, {
    amount: usd("2.00"),
    reason: "One too many.",
  });

  const own = `${API}/players/${encodeURIComponent(player)}/receipts`;
  assert.deepEqual(
    (await master.list<Receipt>(own)).map((it) => [
      it.number,
      it.payment,
      it.amount.amount,
      it.credits,
    ]),
    [
      ["CN-000001", id, "2.00", "R-000001"],
      ["R-000001", id, "6.00", null],
    ],
  );
  const page = await master.get(`${own}/R-000001`);
  assert.match(must(page.headers.get("content-security-policy")), /^default-src 'none'/);
  assert.equal(
    wordsOf(page.text),
    "Receipt R-000001 Orbit &lt;b&gt;Games&lt;/b&gt; 1 Main St &lt;/p&gt;&lt;script&gt;alert(1)&lt;/script&gt; " +
      `Tax ID: DE123 Date 2026-03-11 Player &lt;i&gt;ada Country DE Through BTCPay Reference ${invoice.id} ` +
      "3 × hat 5.04 USD Tax at 19% 0.96 USD Total paid 6.00 USD Thanks &amp; goodbye",
  );
  assert.match(
    wordsOf((await master.get(`${ADMIN}/receipts/CN-000001`)).text),
    /^Credit note CN-000001 .* For receipt R-000001 .* Tax at 19% 0.32 USD Total refunded 2.00 USD/,
  );
});

test("numbers have no gap, even when payments race or a commit fails", async (t) => {
  const { bursar, paypal, paypalHook, activated } = await startShop(t);
  const players = ["ada", "bob", "cy"];
  const sales = [];
  for (const player of players) sales.push((await activated(player)).charge().complete());
  const first = paypal.sign(must(sales[0]));
  await bursar.db.withInsertsRefused("payments", () => paypalHook.deliver(first));
  await paypalHook.send((await activated("dee")).charge().deny());
  await bursar.db.race(sales.map((sale) => () => paypalHook.send(sale)));

  const all = await Promise.all([...players, "dee"].map((it) => receiptsOf(bursar.master, it)));
  assert.deepEqual(
    all
      .flat()
      .map((it) => it.number)
      .sort(),
    ["R-000001", "R-000002", "R-000003"],
  );
});

test("a receipt is its payment's player's alone, and is void if the payment does not stand", async (t) => {
  const { bursar, btcpayHook, invoice, subscribed } = await startShop(t);
  const { master } = bursar;
  await subscribed("ada");
  const bobs = invoice("bob");
  await btcpayHook.send(bobs.settle());
  expectError(await master.get(`${API}/players/bob/receipts/R-000001`), 404, "not_found");
  expectError(await master.get(`${API}/players/nobody/receipts`), 404, "not_found");
  const { api: other } = await addBrand(master);
  expectError(await other.get(`${ADMIN}/receipts/R-000001`), 404, "not_found");

  const api = master.with({ "x-brand-id": "1" });
  await btcpayHook.send(bobs.mark("Invalid"));
  expectStatus(
    await api.post(`${ADMIN}/players/ada/merge`, { into: "bob", reason: "One person." }),
    200,
  );
  assert.deepEqual(
    (await receiptsOf(api, "bob")).map((it) => [it.number, it.is_void, it.amount.amount]),
    [
      ["R-000002", true, "5.00"],
      ["R-000001", false, "5.00"],
    ],
  );
  assert.match((await api.get(`${API}/players/bob/receipts/R-000002`)).text, /Void\./);
});
