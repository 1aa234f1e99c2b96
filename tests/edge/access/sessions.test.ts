/** How long sessions last, how their refresh tokens rotate, and how they are ended. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { AUTH, type Tokens } from "../../harness/browser.ts";
import { Office, only, type Person } from "../../harness/office.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../simulators/clock.ts";

const ME = `${AUTH}/me`;

test("sessions", async (t) => {
  const office = await Office.start(t);
  const { bursar } = office;
  const { clock, db } = bursar;
  const refreshed = async (tokens: Tokens) => expectStatus(await office.refresh(tokens), 200);
  const expectEnded = async (tokens: Tokens) => {
    expectError(await office.refresh(tokens), 401, "session_expired");
  };
  /** Waits, then refreshes and makes a request, as a client does. */
  const useAfter = async (wait: number, old: Tokens, headers = {}) => {
    clock.advance(wait);
    const tokens = await refreshed(old);
    await office.as(tokens.access_token).with(headers).read(ME);
    return tokens;
  };
  const sessionsOf = ({ id }: Person) => `/api/v1/users/${id}/sessions`;

  await t.test("an access token lasts 15 minutes", async () => {
    const { api } = await office.hire();
    clock.advance(15 * MINUTE - SECOND);
    await api.read(ME);
    clock.advance(SECOND);
    expectError(await api.get(ME), 401, "access_token_expired");
  });

  await t.test("staff are signed out after 12 hours, however busy", async () => {
    let { tokens } = await office.hire();
    for (let step = 0; step < 13; step++) tokens = await useAfter(55 * MINUTE, tokens);
    clock.advance(5 * MINUTE);
    expectError(await office.as(tokens.access_token).get(ME), 401, "session_expired");
    await expectEnded(tokens);
  });

  await t.test("or after 60 idle minutes, which refreshing and polling do not break", async () => {
    const { tokens } = await office.hire();
    const polled = await useAfter(59 * MINUTE, tokens, { "x-background": "1" });
    clock.advance(MINUTE);
    // Twice, since a request that is refused must not count as activity either.
    for (let attempt = 0; attempt < 2; attempt++) {
      expectError(await office.as(polled.access_token).get(ME), 401, "session_expired");
    }
    await expectEnded(polled);
  });

  await t.test("an ordinary user is signed out after 30 idle days", async () => {
    let { tokens } = await office.hire([], "user");
    for (let step = 0; step < 2; step++) tokens = await useAfter(29 * DAY, tokens);
    clock.advance(30 * DAY);
    await expectEnded(tokens);
  });

  await t.test("a demotion does not revive a session under the longer limit", async () => {
    const { id, tokens } = await office.hire();
    clock.advance(HOUR);
    await office.change(id, "level", { level: "user" });
    await expectEnded(tokens);
  });

  await t.test("a read writes at most once a minute", async () => {
    const { api } = await office.hire();
    clock.advance(MINUTE);
    await api.read(ME);
    const before = await db.dump();
    clock.advance(59 * SECOND);
    await api.read(ME);
    assert.deepEqual(await db.dump(), before);
  });

  await t.test("a refresh token that comes again ends its session, and no other", async () => {
    const person = await office.hire();
    const elsewhere = await office.signIn(person.account);
    const next = await refreshed(person.tokens);
    assert.notEqual(next.refresh_token, person.tokens.refresh_token);
    clock.advance(31 * SECOND);
    const reuse = await office.refresh(person.tokens);
    expectError(reuse, 401, "session_expired");
    expectError(await office.as(next.access_token).get(ME), 401, "session_expired");
    await expectEnded(next);
    const { actor, result, target } = only(await office.entriesOf(reuse));
    assert.deepEqual([actor.id, result, target?.id], [person.id, "deny", person.session]);
    await elsewhere.api.read(ME);
  });

  await t.test("a token from two rotations ago gets no grace", async () => {
    const { tokens } = await office.hire();
    const newest = await refreshed(await refreshed(tokens));
    await expectEnded(tokens);
    await expectEnded(newest);
  });

  await t.test("two tabs that refresh at once both go on, with the same token", async () => {
    const { tokens } = await office.hire();
    const [first, second] = await db.race([() => refreshed(tokens), () => refreshed(tokens)]);
    assert.ok(first && second);
    assert.equal(first.refresh_token, second.refresh_token);
    await useAfter(20 * MINUTE, second);
  });

  await t.test("a refresh that was saved but reported as failed signs nobody out", async () => {
    const { tokens } = await office.hire();
    await db.withFault({ when: "after", times: 1 }, () => office.refresh(tokens));
    await useAfter(20 * MINUTE, await refreshed(tokens));
  });

  await t.test("no token is stored as it is", async () => {
    const { tokens, account } = await office.hire();
    const csrf = (await office.browser().signIn(account)).cookies.value("bursar_csrf");
    const stored = JSON.stringify(await db.dump());
    for (const token of [tokens.access_token, tokens.refresh_token, csrf]) {
      assert.ok(token && !stored.includes(token.slice(-40)));
    }
  });

  await t.test("one lists one's sessions, ends one, and signs out everywhere", async () => {
    const first = await office.hire();
    const [second, third] = [
      await office.signIn(first.account),
      await office.signIn(first.account),
    ];
    expectStatus(await first.api.post(`${sessionsOf(first)}/${second.session}/revoke`), 200);
    expectError(await second.api.get(ME), 401, "session_expired");
    const open = await first.api.list<{ id: string }>(sessionsOf(first));
    assert.deepEqual(
      open.map(({ id }) => id),
      [third.session, first.session],
    );

    expectStatus(await first.api.post(`/api/v1/users/${first.id}/sign-out`), 200);
    for (const { tokens } of [first, third]) await expectEnded(tokens);
  });

  await t.test("ending someone else's takes the scope", async () => {
    const [person, peer] = [await office.hire(), await office.hire()];
    const revoke = `${person.session}/revoke`;
    expectError(await peer.api.post(`${sessionsOf(person)}/${revoke}`), 403, "forbidden");
    expectError(await peer.api.post(`${sessionsOf(peer)}/${revoke}`), 404, "not_found");
    await person.api.read(ME);
    await office.change(peer.id, "grant", { scopes: ["admin.sessions.revoke"] });
    expectStatus(await peer.api.post(`${sessionsOf(person)}/${revoke}`), 200);
    expectError(await person.api.get(ME), 401, "session_expired");
  });

  await t.test("a job sweeps what has expired, and nothing else", async () => {
    clock.advance(30 * DAY);
    const { session } = await office.hire();
    await bursar.runJobs();
    assert.deepEqual(await db.query("SELECT id FROM sessions"), [{ id: session }]);
    assert.equal(await db.count("refresh_tokens"), 1);
  });

  await t.test("both limits are settings", async () => {
    await office.restart({ STAFF_SESSION_HOURS: "1", STAFF_IDLE_MINUTES: "40" });
    const [idle, busy] = [await office.hire(), await office.hire()];
    const tokens = await useAfter(39 * MINUTE, busy.tokens);
    clock.advance(MINUTE);
    await expectEnded(idle.tokens);
    const last = await useAfter(19 * MINUTE, tokens);
    clock.advance(MINUTE);
    await expectEnded(last);
  });
});
