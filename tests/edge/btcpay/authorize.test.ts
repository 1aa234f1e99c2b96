/** Connecting BTCPay by its authorize page, and the one exception that lets an API key do it. */

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test, type TestContext } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { addressVectors, needsReference } from "../../harness/reference.ts";
import { type Checkout, CHECKOUTS, keyed, must } from "../../harness/selling.ts";
import { ADMIN, CITIZEN, PRODUCT } from "../../harness/shop.ts";
import type { AuditEntry, Entitlement } from "../../harness/types.ts";
import { BtcPay, type BtcPayOptions } from "../../simulators/btcpay/index.ts";
import {
  extendedKey,
  segwitAddress,
  type Wallet,
  walletOn,
} from "../../simulators/btcpay/wallet.ts";
import { MINUTE } from "../../simulators/clock.ts";

const PROVIDERS = `${ADMIN}/providers`;
const AUTHORIZE = `${PROVIDERS}/btcpay/authorize`;
const WRITE = "payment_providers:write";

interface Connection {
  id: string;
  network: string;
  webhook_url: string;
}

async function start(t: TestContext, SANDBOX_MODE: string, options: BtcPayOptions = {}) {
  const bursar = await Bursar.start(t, { SANDBOX_MODE });
  const btcpay = new BtcPay(bursar.network, bursar.clock, {
    wallet: walletOn("regtest"),
    ...options,
  });
  const key = await keyed(
    bursar,
    "merchant-onboard",
    WRITE,
    "checkouts:write",
    "entitlements:read",
  );

  /** Starts, and has a person approve. `post` is their browser coming back. */
  const approve = async (caller: Api, withhold?: RegExp) => {
    const started = await caller.post<{ authorize_url: string }>(AUTHORIZE, { url: btcpay.url });
    const { authorize_url } = expectStatus(started, 200);
    const { apiKey, redirect, form } = btcpay.approve(authorize_url, withhold);
    const post = () =>
      bursar.anonymous.deliver<Connection>(redirect.pathname + redirect.search, form);
    return { authorize_url, post, isRevoked: () => !btcpay.api.keys.has(apiKey) };
  };
  const connections = () => bursar.master.list<Connection>(PROVIDERS);

  /** The callback is refused, nothing is stored or registered, and the key is revoked. */
  const expectRefusal = async (
    approval: Awaited<ReturnType<typeof approve>>,
    cause: RegExp,
    status = 403,
  ) => {
    const [before, webhook] = [await connections(), btcpay.webhook];
    const answer = await approval.post();
    assert.match(
      expectError(answer, status, status === 403 ? "forbidden" : "provider_refused").message,
      cause,
    );
    assert.deepEqual([await connections(), btcpay.webhook], [before, webhook]);
    assert.ok(approval.isRevoked());
  };
  const lastEntry = async () =>
    must((await bursar.master.read<{ items: AuditEntry[] }>(`${ADMIN}/audit?limit=1`)).items[0]);
  return { bursar, btcpay, key, approve, connections, expectRefusal, lastEntry };
}

test("a scoped key alone goes from an empty sandbox to a paid regtest entitlement", async (t) => {
  const { bursar, btcpay, key, approve, lastEntry } = await start(t, "1");
  const { api } = key;
  assert.equal((await api.read<{ sandbox: boolean }>("/api/v1/status")).sandbox, true);
  await api.create(`${ADMIN}/products`, PRODUCT);
  await api.create(`${ADMIN}/plans`, CITIZEN);

  const approval = await approve(api);
  const connection = expectStatus(await approval.post(), 201);
  assert.equal(btcpay.webhook.url, connection.webhook_url);
  assert.doesNotMatch(
    approval.authorize_url,
    /canmodifystoresettings|cancreatepullpayments|unrestricted/,
  );
  const { actor, changes, result } = await lastEntry();
  assert.deepEqual(
    [
      (actor as { id: string }).id,
      result,
      changes.provider?.after,
      changes.network?.after,
      changes.key_hash?.after,
    ],
    [
      key.id,
      "success",
      "btcpay",
      "regtest",
      createHash("sha256").update(key.token).digest("hex").slice(0, 16),
    ],
  );

  const order = { player: "player-1", plan: CITIZEN.code, provider: "btcpay" };
  const { reference } = await api.create<Checkout>(CHECKOUTS, order);
  const settled = btcpay.sign(must(btcpay.api.invoices.get(reference)).settle());
  expectStatus(
    await bursar.anonymous.deliver(new URL(connection.webhook_url).pathname, settled),
    200,
  );
  assert.equal((await api.read<Entitlement>("/api/v1/entitlements/player-1")).tier, CITIZEN.tier);
});

for (const version of ["1.13", "2.4"] as const) {
  test(`in a sandbox, a key connects only what is known to be play money (${version})`, async (t) => {
    const { btcpay, key, approve, expectRefusal, lastEntry } = await start(t, "1", { version });
    const regtest = segwitAddress("regtest");
    const refused: [Wallet, string][] = [
      [walletOn("mainnet"), "mainnet"],
      [{ derivation: extendedKey("mainnet") }, "mainnet"],
      [{}, "unknown"],
      [{ preview: regtest.slice(0, -6) + "qqqqqq" }, "unknown"],
      [{ preview: regtest, derivation: extendedKey("mainnet") }, "unknown"],
    ];
    for (const [wallet, network] of refused) {
      btcpay.api.wallet = wallet;
      await expectRefusal(await approve(key.api), new RegExp(`network is ${network}`));
      const { result, changes } = await lastEntry();
      assert.deepEqual([result, changes.network?.after], ["deny", network]);
    }

    const allowed: [Wallet, string][] = [
      [walletOn("regtest"), "regtest"],
      [walletOn("testnet"), "testnet"],
      [{ derivation: `${extendedKey("testnet")}-[taproot]` }, "testnet"],
    ];
    // Before 2.4, the wallet's address takes a permission that Bursar does not ask for.
    if (version === "2.4") allowed.push([{ address: regtest }, "regtest"]);
    for (const [wallet, network] of allowed) {
      btcpay.api.wallet = wallet;
      assert.equal(expectStatus(await (await approve(key.api)).post(), 201).network, network);
    }
  });
}

test(
  "the addresses of BIP-173 and BIP-350 give their network, or none",
  needsReference,
  async (t) => {
    const { bursar, btcpay } = await start(t, "0");
    const vectors = addressVectors();
    assert.equal(vectors.length, 34);
    for (const { address, valid, hrp } of vectors) {
      btcpay.api.wallet = { preview: address };
      const { network } = await bursar.master.create<Connection>(
        `${PROVIDERS}/btcpay`,
        btcpay.connection,
      );
      assert.equal(
        network,
        valid ? { bc: "mainnet", tb: "testnet" }[hrp ?? ""] : "unknown",
        address,
      );
    }
  },
);

test("outside a sandbox even regtest is refused, also for an approval that began in one", async (t) => {
  const { bursar, btcpay, key, approve, expectRefusal, lastEntry } = await start(t, "1");
  const begun = await approve(key.api);
  await bursar.restart({ SANDBOX_MODE: "0" });

  await expectRefusal(begun, /SANDBOX_MODE/);
  expectError(await key.api.post(AUTHORIZE, { url: btcpay.url }), 403, "forbidden");
  const { result, changes } = await lastEntry();
  assert.deepEqual([result, changes.provider?.after], ["deny", "btcpay"]);
});

test("the master key connects a store on any network, and a key cannot replace it", async (t) => {
  const { bursar, btcpay, key, approve, expectRefusal } = await start(t, "1");
  const begunEarlier = await approve(key.api);
  for (const [wallet, network] of [
    [walletOn("mainnet"), "mainnet"],
    [{}, "unknown"],
  ] as const) {
    btcpay.api.wallet = wallet;
    assert.equal(expectStatus(await (await approve(bursar.master)).post(), 201).network, network);
  }
  btcpay.api.wallet = walletOn("regtest");
  await expectRefusal(begunEarlier, /takes real money/);
});

test("every other way to connect or disconnect is for the master key alone", async (t) => {
  const { bursar, btcpay, key, connections } = await start(t, "1");
  const { id } = await bursar.master.create(`${PROVIDERS}/btcpay`, btcpay.connection);
  const [before, onboard] = [await connections(), await keyed(bursar, "merchant-onboard")];

  for (const path of [
    "paypal",
    "btcpay",
    "zaprite",
    `${id}/reconnect`,
    `${id}/disconnect`,
    `${id}/rotate-secret`,
  ]) {
    for (const { api } of [key, onboard]) {
      expectError(await api.post(`${PROVIDERS}/${path}`, btcpay.connection), 403, "forbidden");
    }
  }
  const refusal = expectError(
    await onboard.api.post(AUTHORIZE, { url: btcpay.url }),
    403,
    "forbidden",
  );
  assert.match(refusal.message, new RegExp(WRITE));
  assert.deepEqual(await connections(), before);
});

test("the callback checks the state, the key and the permissions again", async (t) => {
  const { bursar, key, approve, connections, expectRefusal } = await start(t, "1");
  await expectRefusal(await approve(key.api, /cancreateinvoice/), /lacks .*cancreateinvoice/, 422);

  const slow = await approve(key.api);
  bursar.clock.advance(15 * MINUTE);
  await expectRefusal(slow, /expired/);

  const twice = await approve(key.api);
  const answers = await bursar.db.race([twice.post, twice.post]);
  assert.deepEqual(answers.map(({ status }) => status).sort(), [201, 403]);
  assert.deepEqual([(await connections()).length, twice.isRevoked()], [1, false]);

  const orphaned = await approve(key.api);
  expectStatus(await bursar.master.post(`${ADMIN}/keys/${key.id}/revoke`), 200);
  await expectRefusal(orphaned, /no longer works/);

  const guess = { headers: {}, body: Buffer.from("apiKey=0123") };
  expectError(
    await bursar.anonymous.deliver("/api/v1/providers/btcpay/callback?state=guess", guess),
    403,
    "forbidden",
  );
});

test("no route changes the sandbox flag", async (t) => {
  const { bursar } = await start(t, "0");
  const { paths } = await bursar.anonymous.read<{ paths: Record<string, object> }>("/openapi.json");
  const body = { sandbox: true, sandbox_mode: "1", SANDBOX_MODE: "1" };
  for (const [path, methods] of Object.entries(paths)) {
    for (const method of Object.keys(methods).filter((name) => name !== "get")) {
      await bursar.master.sendJson(method.toUpperCase(), `${path}?sandbox=true`, body);
    }
  }
  expectError(await bursar.master.post("/api/v1/status", body), 405, "method_not_allowed");
  assert.equal(
    (await bursar.anonymous.read<{ sandbox: boolean }>("/api/v1/status")).sandbox,
    false,
  );
});
