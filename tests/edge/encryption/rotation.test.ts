/** Replacing the key that personal data and secrets are encrypted with. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { Bursar } from "../../harness/bursar.ts";
import { startShop } from "../../harness/index.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { randomKey } from "../../harness/secrets.ts";
import { ADMIN } from "../../harness/shop.ts";
import { ENCRYPTED } from "../samples.ts";

const PLAYERS = `${ADMIN}/players`;
const ADA = {
  id: "ada",
  name: "Ådá Lovelace",
  email: "Ada@Example.com",
  phone: "+44 20 7946 0958",
};

const profileOf = async ({ master }: Bursar, id: string) => {
  const { name, email, phone } = await master.read<Record<string, unknown>>(`${PLAYERS}/${id}`);
  return [name, email, phone];
};

test("everything moves to a new encryption key, and then the old one can go", async (t) => {
  const { bursar, subscribed, newestEventId, paypalHook, expectStanding } = await startShop(t);
  const app = await Listener.add(bursar, "game.example.com", ["payment.changed"]);
  const create = () => bursar.master.with({ "idempotency-key": "one" }).create(PLAYERS, ADA);
  await create();
  const { sale } = await subscribed("ada");
  const paths = [`webhooks/${await newestEventId()}/raw`];
  for (const store of ENCRYPTED) paths.push(...(await store(bursar.master, "ada")));
  await app.take();

  const usesOldKeys = async () =>
    (await bursar.master.read<{ uses_old_encryption_keys: boolean }>(`${ADMIN}/diagnostics`))
      .uses_old_encryption_keys;
  const keyIds = async () =>
    new Set(JSON.stringify(await bursar.db.dump()).match(/aesgcm:v1:\w+/g));
  const [newKey, oldIds] = [randomKey(), await keyIds()];
  await bursar.restart({ ENCRYPTION_KEYS: `${newKey},${bursar.secrets.ENCRYPTION_KEYS}` });
  assert.equal(await usesOldKeys(), true);
  await bursar.runJobs();
  assert.equal(await usesOldKeys(), false);
  assert.ok(!oldIds.has(only([...(await keyIds())])));

  await bursar.restart({ ENCRYPTION_KEYS: newKey });
  await create();
  assert.equal((await profileOf(bursar, "ada"))[1], "ada@example.com");
  for (const path of paths) await bursar.master.read(`${ADMIN}/${path}`);
  await paypalHook.send(sale.refund());
  await expectStanding("ada", { active: false, tier: "free", paid_through: null });
  assert.equal((await app.take()).length, 1);
});
