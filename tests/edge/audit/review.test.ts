/** The review queue and its alarm. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { type Api, expectError, expectStatus } from "../../harness/api.ts";
import { type Entry, FIRST_OPERATOR, Office, only } from "../../harness/office.ts";
import { ADMIN, CITIZEN, PRODUCT } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { expectSuccess, Stage } from "../access/stage.ts";
import { isAudited, REVIEWED } from "../samples.ts";

const QUEUE = `${ADMIN}/review-queue`;

interface Item {
  seq: number;
  entry: Entry;
  state: string;
  due_at: string;
  review: { self_review: boolean } | null;
  permissions: Record<string, boolean>;
}

test("the queue holds the weighty actions of the route table, and no others", async (t) => {
  const stage = await Stage.start(t);
  const isWeighty = (text: string) =>
    /^admin\.(subscriptions\.|scopes\.|webhooks\.replay|regions\.terminate)/.test(text) ||
    /^(key|provider|balance)\./.test(text);
  for (const operation of stage.guarded) {
    const { id, method, access } = operation;
    const needsASession = access.includes("user");
    if (needsASession || !isAudited({ id, method })) continue;
    const answer = await (await stage.prepare(operation))(stage.office.master);
    expectSuccess(answer, id);
    const queued = await stage.office.bursar.db.query(
      "SELECT 1 FROM review_items JOIN audit_entries USING (seq) WHERE request_id = ?",
      answer.headers.get("x-request-id"),
    );
    // The master key holds every scope, so it is let in by the first.
    const used = access.find((term) => stage.catalogue.scopes.includes(term)) ?? "";
    assert.equal(queued.length > 0, REVIEWED[id] ?? [id, used].some(isWeighty), id);
  }
});

test("reviewing", async (t) => {
  const office = await Office.start(t, { REVIEW_ALARM_THRESHOLD: "2" });
  const { bursar, master } = office;
  const owner = await office.signIn(FIRST_OPERATOR);
  const newest = async (api: Api) => (await api.list<Item>(QUEUE)).at(-1) ?? assert.fail();
  const ownersAction = async () => {
    const scopes = ["catalogue:read"];
    expectStatus(await owner.api.post(`${ADMIN}/operators/${owner.id}/grant`, { scopes }), 200);
    return newest(owner.api);
  };
  const review = (api: Api, { seq }: Item, verdict: string) =>
    api.post<Item>(`${QUEUE}/${seq}/${verdict}`, { reason: "Looked at." });

  await t.test("a sole holder reviews their own, and it is marked so", async () => {
    const item = await ownersAction();
    assert.equal(item.due_at, "2026-03-17T12:00:00.000Z");
    assert.deepEqual(item.permissions, { canAcknowledge: true, canFlag: true });
    const answer = await review(owner.api, item, "acknowledge");
    assert.equal(expectStatus(answer, 200).review?.self_review, true);
    assert.equal(only(await office.entriesOf(answer)).changes.self_review?.after, true);
  });

  const auditor = await office.hire(["admin.audit.view"]);

  await t.test("with another holder, only the other can, and that is a new entry", async () => {
    const item = await ownersAction();
    assert.deepEqual(item.permissions, { canAcknowledge: false, canFlag: false });
    for (const verdict of ["acknowledge", "flag"]) {
      expectError(await review(owner.api, item, verdict), 403, "forbidden");
    }
    const original = await office.audit({ request_id: item.entry.request_id });
    const answer = await review(auditor.api, item, "flag");
    const { actor, action, target, reason } = only(await office.entriesOf(answer));
    assert.deepEqual(
      [actor.id, action, target?.id, reason],
      [auditor.id, "review.flag", String(item.seq), "Looked at."],
    );
    assert.deepEqual(await office.audit({ request_id: item.entry.request_id }), original);
    assert.equal(only(await auditor.api.list<Item>(QUEUE, { state: "flagged" })).seq, item.seq);
    expectStatus(await review(auditor.api, item, "acknowledge"), 200);
    expectError(await review(auditor.api, item, "flag"), 409, "conflict");
  });

  await t.test("of two reviews at once, one counts", async () => {
    const item = await ownersAction();
    const acknowledge = () => review(master, item, "acknowledge");
    const answers = await bursar.db.race([acknowledge, acknowledge]);
    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409]);
  });

  await t.test("the alarm is on while more than the set number are 30 days old", async () => {
    await ownersAction();
    const alarmAfter = async (days: number) => {
      bursar.clock.advance(days * DAY);
      await bursar.runJobs();
      const alerts = await master.list<{ kind: string }>(`${ADMIN}/alerts`);
      return alerts.some(({ kind }) => kind === "review_overdue");
    };
    assert.equal(await alarmAfter(29), false);
    const summary = await master.read(`${QUEUE}/summary`);
    assert.deepEqual(summary, { pending: 3, overdue: 3, stale: 0, flagged: 0 });
    assert.equal(await alarmAfter(1), true);
    expectStatus(await review(master, await newest(master), "acknowledge"), 200);
    assert.equal(await alarmAfter(1), false);
  });
});

test("what an API key did counts as its maker's own action", async (t) => {
  const office = await Office.start(t);
  const { scopes } = await office.master.read<{ scopes: string[] }>(`${ADMIN}/scopes`);
  const [maker, auditor] = [await office.hire(scopes), await office.hire(["admin.audit.view"])];
  await office.master.create(`${ADMIN}/products`, PRODUCT);
  await office.master.create(`${ADMIN}/plans`, CITIZEN);
  const key = { name: "Mine", role: "support", extra_scopes: ["admin.subscriptions.modify"] };
  const { token } = await maker.api.create<{ token: string }>(`${ADMIN}/keys`, key);
  const grant = { player: "friend", plan: CITIZEN.code, reason: "None" };
  await office.as(token).create(`${ADMIN}/grants`, grant);

  const items = await maker.api.list<Item>(QUEUE);
  const { seq } = only(items.filter(({ entry }) => entry.action === "grant.issue"));
  expectError(await maker.api.post(`${QUEUE}/${seq}/acknowledge`), 403, "forbidden");
  expectStatus(await auditor.api.post(`${QUEUE}/${seq}/acknowledge`), 200);
});

test("a flag is a conversation, and is not cleared unseen", async (t) => {
  const office = await Office.start(t);
  const actor = await office.hire(["admin.scopes.revoke"]);
  const [first, second] = [
    await office.hire(["admin.audit.view"]),
    await office.hire(["admin.audit.view"]),
  ];
  const scopes = ["admin.players.view"];
  const done = await actor.api.post(`${ADMIN}/operators/${first.id}/revoke`, { scopes });
  const { seq } = only(await office.entriesOf(done));
  const own = (id: string) => `/api/v1/users/${id}/flags`;
  const acknowledge = (remarks_seen: number) =>
    second.api.post(`${QUEUE}/${seq}/acknowledge`, { remarks_seen });
  const answer = (who = actor) =>
    who.api.post(`${own(who.id)}/${seq}/answer`, { reason: "Asked." });
  expectError(await answer(), 409, "conflict");

  expectStatus(await first.api.post(`${QUEUE}/${seq}/flag`, { reason: "Why?" }), 200);
  expectError(await acknowledge(0), 409, "changed_meanwhile");

  const stranger = await office.hire();
  assert.deepEqual(await stranger.api.list(own(stranger.id)), []);
  expectError(await answer(stranger), 404, "not_found");
  assert.equal(only(await actor.api.list<Item>(own(actor.id))).seq, seq);
  expectStatus(await answer(), 200);
  expectError(await acknowledge(1), 409, "changed_meanwhile");
  expectStatus(await first.api.post(`${QUEUE}/${seq}/reply`, { reason: "Fine." }), 200);
  expectStatus(await acknowledge(3), 200);

  type Settled = { remarks: { kind: string; by: { id: string }; text: string | null }[] };
  const { remarks } = only(await first.api.list<Settled>(QUEUE, { entry: String(seq) }));
  assert.deepEqual(
    remarks.map(({ kind, by, text }) => [kind, by.id, text]),
    [
      ["flag", first.id, "Why?"],
      ["answer", actor.id, "Asked."],
      ["reply", first.id, "Fine."],
      ["acknowledge", second.id, null],
    ],
  );
  assert.deepEqual(await actor.api.list(own(actor.id)), []);
});

test("a rotation is one item", async (t) => {
  const office = await Office.start(t);
  const { id } = await office.makeKey("app");
  await office.master.create(`${ADMIN}/keys/${id}/rotate`, {});

  const items = await office.master.list<Item & { sentence: string }>(QUEUE);
  assert.deepEqual(
    items.filter(({ entry }) => entry.action === "key.rotate").map((it) => it.sentence),
    ["The master key rotated the key “A app key”."],
  );
});
