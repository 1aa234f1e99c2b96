/** Every mutation and sensitive read of the route table stands or falls with its audit entry. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { FOR_PLAYERS_ONLY, isAudited, MASTER_OUTSIDE_SANDBOX } from "../samples.ts";
import { expectSuccess, Stage } from "./stage.ts";

test("the audit entry", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const { db, clock } = office.bursar;
  const { account } = await office.hire(stage.catalogue.scopes, "administrator");
  let person = await office.signIn(account);

  const audited = stage.guarded.filter(isAudited);
  for (const operation of audited) {
    await t.test(`of ${operation.id} is written, or nothing happens`, async () => {
      const send = await stage.prepare(operation);
      const needsMaster =
        operation.access.includes("master") || MASTER_OUTSIDE_SANDBOX.includes(operation.id);
      const caller = FOR_PLAYERS_ONLY.includes(operation.id) ? stage.resident : person;
      const [api, actor] = needsMaster ? [office.master, "master"] : [caller.api, caller.id];

      // An attempt counts against a rate limit, whatever comes of it.
      const dump = () => db.dump({ except: ["counters"] });
      const before = await dump();
      const refused = await db.withInsertsRefused("audit_entries", () => send(api));
      expectError(refused, 503, "storage_unavailable");
      assert.deepEqual(await dump(), before);

      const answer = await send(api);
      expectSuccess(answer, actor);
      const entry = (await office.entriesOf(answer)).find((it) => it.action === operation.id);
      assert.ok(entry?.target, "there is no entry with a target");
      assert.deepEqual(
        [entry.actor.id, entry.result, entry.method, entry.route, entry.time],
        [actor, "success", operation.method, operation.path, clock.now().toISOString()],
      );
      const scopes = operation.access.filter((term) => stage.catalogue.scopes.includes(term));
      assert.equal(entry.scope, scopes[0] ?? null);
      if (operation.id === "auth.sign_out") person = await office.signIn(account);
    });
  }

  await t.test("of a sign-in is written, or there is no session", async () => {
    const browser = office.browser();
    const answer = await db.withInsertsRefused("audit_entries", () => browser.trySignIn(account));
    expectError(answer, 503, "storage_unavailable");
    expectError(await browser.api.get(`${AUTH}/me`), 401, "unauthenticated");
  });
});
