/** Each of the 19 scopes, held alone, does something that is audited and that the app hears of. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectError, expectStatus } from "../../harness/api.ts";
import { Listener } from "../../harness/listener.ts";
import { only } from "../../harness/office.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { isAudited } from "../samples.ts";
import { expectSuccess, Stage } from "./stage.ts";

test("the scopes of an imported administrator", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const operators = [{ email: "old-admin@example.com", is_admin: true }];
  expectStatus(await office.master.post(`${ADMIN}/operators/import`, { operators }), 200);
  const [imported] = await office.master.list<{ grants: { scope: string }[] }>(
    `${ADMIN}/operators`,
  );
  const scopes = must(imported).grants.map(({ scope }) => scope);
  assert.equal(scopes.length, 19);

  const app = await Listener.add(office.bursar, "watcher.example.com", ["operator.acted"]);
  const nobody = await office.hire();
  for (const scope of scopes) {
    await t.test(scope, async () => {
      const operation = stage.guarded.find(
        ({ id, method, access }) => access.join() === scope && isAudited({ id, method }),
      );
      const send = await stage.prepare(operation ?? assert.fail("it alone opens no route"));
      const holder = await office.hire([scope]);
      await app.take();
      expectError(await send(nobody.api), 403, "forbidden");

      const answer = await send(holder.api);
      expectSuccess(answer, scope);
      const entry = (await office.entriesOf(answer)).find((it) => it.scope === scope);
      assert.deepEqual(only(await app.take()).data, {
        action: operation?.id,
        scope,
        actor: { type: "user", id: holder.id },
        target: must(entry).target,
        request_id: answer.headers.get("x-request-id"),
      });
    });
  }
});
