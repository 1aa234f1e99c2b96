/** Backing up with the real `wrangler d1 export`, and what an install is like after a restore. */

import assert from "node:assert/strict";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { game } from "../../harness/game.ts";
import { Listener } from "../../harness/listener.ts";
import { FIRST_OPERATOR, Office, SIGN_IN_SETTINGS } from "../../harness/office.ts";
import { alertKinds, keyed, must, wait } from "../../harness/selling.ts";
import { ADMIN, openShop } from "../../harness/shop.ts";
import { expectSound, verify } from "../../harness/verifier.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { MINUTE } from "../../simulators/clock.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { usd } from "../../simulators/wire.ts";
import { exportDatabase, node, RESTORE, restore } from "./commands.ts";

const AWKWARD = "O'Neil\"; BEGIN TRANSACTION; COMMIT; END; -- \u2028 🚀";

test("a backup is restored, and catches up with what it missed", async (t) => {
  const office = await Office.start(t);
  const { bursar, master, anonymous } = office;
  const { network, clock, db } = bursar;
  const paypal = await PayPal.start(network, clock, "live");
  const shop = await openShop(bursar, paypal, new BtcPay(network, clock));
  const app = await Listener.add(bursar, "game.example.com", ["entitlement.changed"]);
  const { player, act } = game(master);
  const subscribe = async (id: string, padding = "") => {
    const subscription = shop.subscribe(id);
    const activation = { ...subscription.activate(), summary: padding };
    const sale = subscription.charge();
    await shop.paypalHook.send(activation, sale.complete());
    return sale;
  };
  const actives = () =>
    Promise.all(["early", "late"].map(async (id) => (await shop.entitlement(id)).active));

  const earlySale = await subscribe("early", "A long delivery. ".repeat(20_000));
  await player("ada", "12.00", { email: "ada@example.com" });
  await act("players/ada/adjust", { amount: usd("-2.00"), reason: AWKWARD });
  const texts = [`a\r\nb ${AWKWARD}`, "a\0b", `'🚀\n`.repeat(30_000)];
  for (const [index, text] of texts.entries()) {
    await db.query("INSERT INTO job_cursors (name, position) VALUES (?, ?)", text, index);
  }
  const key = await keyed(bursar, "app");
  const owner = await office.browser().signIn(FIRST_OPERATOR);
  const { latest: checkpointThen } = await expectSound(bursar);
  const rowsThen = await db.dump({ except: ["sessions"] });
  const schema = () => db.query("SELECT name, sql FROM sqlite_schema ORDER BY name");
  const schemaThen = await schema();
  const backup = await bursar.whileStopped(SIGN_IN_SETTINGS, exportDatabase);

  clock.advance(MINUTE);
  await subscribe("late");
  await shop.paypalHook.send(earlySale.refund());
  await act(`keys/${key.id}/revoke`);
  const { latest: checkpointLost } = await expectSound(bursar);
  const highestHeard = Math.max(...(await app.take()).map((it) => it.version));
  assert.deepEqual(await actives(), [false, true]);

  await bursar.whileStopped(SIGN_IN_SETTINGS, async (storage) => {
    const harmless = backup.replaceAll("BEGIN TRANSACTION", "").replaceAll("\0", "");
    await assert.rejects(restore(storage, harmless, { asItIs: true }), /SQLITE_TOOBIG/);
    await restore(storage, backup);
  });

  await t.test("every row, index and trigger is back", async () => {
    assert.deepEqual(await db.dump({ except: ["sessions"] }), rowsThen);
    assert.deepEqual(await schema(), schemaThen);
    await anonymous.read("/ready");
    assert.deepEqual(await actives(), [true, false]);
  });

  await t.test("the audit log verifies, and a later checkpoint shows the rollback", async () => {
    await expectSound(bursar, checkpointThen);
    const { status, output } = await verify(bursar, checkpointLost);
    assert.equal(status, 1);
    assert.match(JSON.stringify(output), /cut_short|diverged/);
  });

  await t.test("encrypted fields open, and the ledger goes on", async () => {
    const { email } = await master.read<{ email: string }>(`${ADMIN}/players/ada`);
    assert.equal(email, "ada@example.com");
    const long = must((await master.list<{ id: string }>(`${ADMIN}/webhooks`)).at(-1));
    assert.match((await master.get(`${ADMIN}/webhooks/${long.id}/raw`)).text, /A long delivery/);

    await act("players/ada/adjust", { amount: usd("1.00") });
    const [wallet] = await master.list<{ balance: unknown }>(`${ADMIN}/players/ada/wallets`);
    assert.deepEqual(wallet?.balance, usd("11.00"));
  });

  await t.test("sessions have ended, but a key that was revoked since works again", async () => {
    expectStatus(await owner.api.get("/api/v1/auth/me"), 401);
    await key.api.read("/api/v1/entitlements/early");
  });

  await t.test(
    "reconciliation finds the lost payment and refund, and the app listens",
    async () => {
      await wait(bursar, 20 * MINUTE, 2);
      assert.deepEqual(await actives(), [false, true]);
      assert.deepEqual(await alertKinds(bursar), ["differences_found"]);
      const messages = await app.take();
      assert.deepEqual(
        new Set(messages.map((it) => it.subject)),
        new Set(["player:early", "player:late"]),
      );
      assert.ok(messages.every((it) => it.version > highestHeard));
    },
  );

  await t.test("an export that is cut short is refused, and no file is written over", async () => {
    const folder = await mkdtemp(path.join(tmpdir(), "bursar-cut-"));
    t.after(() => rm(folder, { recursive: true }));
    const cut = backup.slice(0, backup.lastIndexOf("\nINSERT"));
    await writeFile(path.join(folder, "cut.sql"), cut);

    await assert.rejects(node(folder, RESTORE, "cut.sql", "new.sql"), /cut.sql is cut short/);
    await assert.rejects(node(folder, RESTORE, "new.sql", "cut.sql"), /already exists/);
    assert.deepEqual(await readdir(folder), ["cut.sql"]);
    assert.equal(await readFile(path.join(folder, "cut.sql"), "utf8"), cut);
  });
});
