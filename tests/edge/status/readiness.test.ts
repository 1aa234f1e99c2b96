/** /ready, and the jobs' heartbeats behind it. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { MINUTE } from "../../simulators/clock.ts";

interface Readiness {
  database: boolean;
  triggers: boolean;
  overdue_jobs: string[];
}

test("readiness covers the database, the triggers and overdue jobs; health only the worker", async (t) => {
  const bursar = await Bursar.start(t);
  const probe = async (status: number) =>
    expectStatus(await bursar.anonymous.get<Readiness>("/ready"), status);
  await bursar.runJobs();
  assert.deepEqual(await probe(200), {
    ready: true,
    database: true,
    triggers: true,
    overdue_jobs: [],
  });

  await bursar.db.withFault({ when: "before", on: "read" }, async () => {
    assert.equal((await probe(503)).database, false);
    expectStatus(await bursar.anonymous.get("/health"), 200);
  });

  bursar.clock.advance(17 * MINUTE);
  assert.ok((await probe(503)).overdue_jobs.includes("send_messages"));
  await bursar.runJobs();
  await probe(200);

  await bursar.db.query("DROP TRIGGER audit_entries_no_delete");
  const { database, triggers } = await probe(503);
  assert.deepEqual({ database, triggers }, { database: true, triggers: false });
});
