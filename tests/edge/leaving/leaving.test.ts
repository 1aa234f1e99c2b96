/** When someone leaves, all that they could reach is shown, and ends. */

import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { FIRST_OPERATOR, type Key, Office, type Operator } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";

interface Reach {
  operator: Operator;
  sessions: unknown[];
  keys: { name: string; brand_id: number }[];
  allowlist: { email: string }[];
}

/** An administrator who has made a key in each of two brands. */
async function start(t: TestContext) {
  const office = await Office.start(t);
  const { master } = office;
  const owner = await office.signIn(FIRST_OPERATOR);
  await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
  const { scopes } = await master.read<{ scopes: string[] }>(`${ADMIN}/scopes`);
  const leaver = await office.hire(scopes, "administrator");
  const make = (name: string, brand: string) =>
    leaver.api.with({ "x-brand-id": brand }).create<Key>(`${ADMIN}/keys`, { name, role: "app" });
  const [game, script] = [await make("Game", "1"), await make("Script", "2")];
  const works = async ({ token }: Key) =>
    (await office.anonymous.as(token).get("/api/v1/entitlements/anyone")).status === 200;
  return { office, owner, leaver, game, script, works, page: `${ADMIN}/operators/${leaver.id}` };
}

test("leaving ends sessions, scopes, the allowlist's row and the keys of every brand", async (t) => {
  const { office, owner, leaver, game, script, works, page } = await start(t);
  const others = await office.makeKey("app");

  const before = await owner.api.read<Reach>(`${page}/reach`);
  assert.deepEqual(
    [before.keys.map((it) => [it.name, it.brand_id]).join(), before.sessions.length],
    ["Game,1,Script,2", 1],
  );
  assert.equal(before.allowlist[0]?.email, leaver.account.email);

  const answer = await owner.api.post<Reach>(`${page}/leave`, { reason: "Moved on." });
  const after = await owner.api.read<Reach>(`${page}/reach`);
  assert.deepEqual(expectStatus(answer, 200), after);
  const { enabled, allowlisted, level, grants } = after.operator;
  assert.deepEqual([enabled, allowlisted, level, grants], [false, false, "staff", []]);
  assert.deepEqual([after.keys, after.sessions, after.allowlist], [[], [], []]);
  assert.deepEqual(
    [await works(game), await works(script), await works(others)],
    [false, false, true],
  );
  expectError(await leaver.api.get(`${AUTH}/me`), 401, "session_expired");
  assert.deepEqual(
    (await office.entriesOf(answer)).map((it) => `${it.action} ${it.brand_id}`),
    ["operator.leave null", "key.revoke 2", "key.revoke 1"],
  );

  expectError(await owner.api.post(`${ADMIN}/operators/${owner.id}/leave`), 409, "last_keeper");
});

test("a key that is kept goes on working, and says that its maker has left", async (t) => {
  const { office, owner, leaver, game, script, works, page } = await start(t);
  const maker = async () => {
    type Shown = { maker: string; maker_has_left: boolean };
    const key = await office.master.read<Shown>(`${ADMIN}/keys/${game.id}`);
    return [key.maker, key.maker_has_left];
  };
  assert.deepEqual(await maker(), [leaver.account.email, false]);

  expectStatus(await owner.api.post(`${page}/leave`, { keep_keys: [game.id] }), 200);

  assert.deepEqual([await works(game), await works(script)], [true, false]);
  assert.deepEqual(await maker(), [leaver.account.email, true]);
});

test("limiting and disabling revoke the keys that are named, if they are that person's", async (t) => {
  const { office, owner, leaver, game, script, works, page } = await start(t);
  const others = await office.makeKey("app");

  const refused = await owner.api.post(`${page}/disable`, { revoke_keys: [others.id] });
  expectInvalid(refused, "revoke_keys");
  await office.change(leaver.id, "brands", { brands: [1], revoke_keys: [script.id] });
  assert.deepEqual([await works(game), await works(script)], [true, false]);

  await office.change(leaver.id, "disable", { revoke_keys: [game.id] });
  assert.deepEqual([await works(game), await works(others)], [false, true]);
  assert.deepEqual(await office.master.list(`/api/v1/users/${leaver.id}/sessions`), []);
});

test("an invited name is kept, and inviting someone again says how to bring them back", async (t) => {
  const office = await Office.start(t);
  const account = office.newAccount({ name: "xXSamXx" });
  const invite = () =>
    office.master.post<{ id: string }>(`${ADMIN}/operators`, {
      email: account.email,
      name: "Sam Reed",
    });
  const { id } = expectStatus(await invite(), 201);
  await office.signIn(account);
  assert.equal(
    (await office.master.read<{ name: string }>(`${ADMIN}/operators/${id}`)).name,
    "Sam Reed",
  );

  await office.change(id, "disable");
  assert.match((await invite()).text, /who is disabled\. Enable them/);
  await office.change(id, "leave");
  assert.match((await invite()).text, /who has left\. To bring them back/);
});
