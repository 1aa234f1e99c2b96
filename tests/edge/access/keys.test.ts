/** API keys: their brand, their strength, and their end. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectInvalid, expectStatus } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { type Key, type Me, Office } from "../../harness/office.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import type { Catalogue } from "./stage.ts";

const KEYS = `${ADMIN}/keys`;
const ME = `${AUTH}/me`;

test("an API key", async (t) => {
  const office = await Office.start(t);
  const { bursar, master } = office;
  const { roles, key_scopes } = await master.read<Catalogue>(`${ADMIN}/scopes`);
  const statusOf = async ({ token }: Key) => (await office.as(token).get(ME)).status;
  const scopesOf = async ({ token }: Key) => (await office.as(token).read<Me>(ME)).scopes.sort();

  await t.test("has a prefix, is shown once, and is kept nowhere", async () => {
    const api = master.with({ "idempotency-key": "one" });
    const key = await api.create<Key>(KEYS, { name: "The game", role: "app" });
    assert.match(key.token, /^bursar_key_[0-9a-f]{64}$/);
    assert.ok(key.token.startsWith(key.prefix));
    const later = [
      await master.read(`${KEYS}/${key.id}`),
      await master.list(KEYS),
      await bursar.db.dump(),
      await bursar.logs(),
    ];
    assert.ok(!JSON.stringify(later).includes(key.token.slice(key.prefix.length)));
  });

  await t.test("has its role's scopes and its extras", async () => {
    assert.deepEqual(Object.keys(roles).sort(), [
      "app",
      "merchant-onboard",
      "read-only",
      "support",
    ]);
    const write = "payment_providers:write";
    assert.ok(!Object.values(roles).flat().includes(write));
    const onboarding = [
      "catalogue:read",
      "licenses:write",
      "payment_providers:read",
      "policies:write",
      "products:write",
    ];
    assert.deepEqual(await scopesOf(await office.makeKey("merchant-onboard")), onboarding);
    const stronger = await office.makeKey("merchant-onboard", { extra_scopes: [write] });
    assert.deepEqual(await scopesOf(stronger), [...onboarding, write].sort());
  });

  await t.test("never makes keys or grants scopes", async () => {
    for (const scope of ["admin.keys.manage", "admin.scopes.grant", "admin.scopes.revoke"]) {
      const answer = await master.post(KEYS, { name: "A key", role: "app", extra_scopes: [scope] });
      expectInvalid(answer, "extra_scopes");
    }
    const key = await office.makeKey("app", { extra_scopes: key_scopes });
    const { id } = await office.hire();
    for (const [path, body] of [
      [KEYS, { name: "A child", role: "app" }],
      [`${KEYS}/${key.id}/rotate`, {}],
      [`${ADMIN}/operators/${id}/grant`, { scopes: ["admin.players.view"] }],
    ] as const) {
      expectError(await office.as(key.token).post(path, body), 403, "forbidden");
    }
  });

  await t.test("is no stronger than the operator who makes or rotates it", async () => {
    const { api } = await office.hire(["admin.keys.manage", ...(roles.app ?? [])]);
    await api.create(KEYS, { name: "A key", role: "app" });
    const stronger = await office.makeKey("support");
    for (const answer of [
      await api.post(KEYS, { name: "A key", role: "support" }),
      await api.post(KEYS, { name: "A key", role: "app", extra_scopes: ["admin.players.view"] }),
      await api.post(`${KEYS}/${stronger.id}/rotate`),
    ]) {
      expectError(answer, 403, "forbidden");
      assert.match(answer.text, /"missing_scope":"admin.players.view"/);
    }
  });

  await t.test("stays in its brand, in the audit log too", async () => {
    const brand = await master.create(`${ADMIN}/brands`, { code: "second", name: "Second" });
    const inSecond = { "x-brand-id": brand.id };
    await master.with(inSecond).create(`${ADMIN}/products`, { code: "theirs", name: "Theirs" });
    const key = await office.makeKey("read-only", { extra_scopes: ["admin.audit.view"] });
    const api = office.as(key.token);

    assert.deepEqual(await api.list(`${ADMIN}/products`), []);
    expectError(await api.with(inSecond).get(`${ADMIN}/products`), 404, "not_found");
    expectError(await master.with(inSecond).post(`${KEYS}/${key.id}/revoke`), 404, "not_found");
    for (const path of ["audit", "audit/export?format=jsonl", "review-queue"]) {
      // Naming no brand gives a person the entries of all.
      const { text } = await office.anonymous.as(key.token).get(`${ADMIN}/${path}`);
      assert.deepEqual(new Set(text.match(/"brand_id":(\d+|null)/g)), new Set(['"brand_id":1']));
    }
    expectError(await api.get(`${ADMIN}/audit/chain`), 403, "forbidden");
  });

  await t.test("works until it expires or is revoked", async () => {
    const expires_at = new Date(bursar.clock.now().getTime() + MINUTE).toISOString();
    const keys = [await office.makeKey("app", { expires_at }), await office.makeKey("app")];
    assert.deepEqual(await Promise.all(keys.map(statusOf)), [200, 200]);
    expectStatus(await master.post(`${KEYS}/${keys[1]?.id}/revoke`), 200);
    assert.deepEqual(await Promise.all(keys.map(statusOf)), [200, 401]);
    bursar.clock.advance(MINUTE);
    assert.deepEqual(await Promise.all(keys.map(statusOf)), [401, 401]);
  });

  await t.test("is rotated at once, or with an overlap", async () => {
    const first = await office.makeKey("app", { extra_scopes: ["admin.players.view"] });
    const scopes = await scopesOf(first);
    const second = await master.create<Key>(`${KEYS}/${first.id}/rotate`, {});
    const third = await master.create<Key>(`${KEYS}/${second.id}/rotate`, { overlap_minutes: 5 });
    assert.deepEqual(await Promise.all([first, second, third].map(statusOf)), [401, 200, 200]);
    bursar.clock.advance(5 * MINUTE);
    assert.equal(await statusOf(second), 401);
    assert.deepEqual(await scopesOf(third), scopes);
  });

  await t.test("gets one successor from two rotations at once", async () => {
    const { id } = await office.makeKey("app");
    const rotate = () => master.post(`${KEYS}/${id}/rotate`);
    const answers = await bursar.db.race([rotate, rotate]);
    assert.deepEqual(answers.map(({ status }) => status).sort(), [201, 409]);
  });
});
