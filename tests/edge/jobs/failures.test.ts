/** One job that fails stops no other. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { alertKinds, wait } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";

interface Readiness {
  database: boolean;
  triggers: boolean;
  overdue_jobs: string[];
}

interface Job {
  name: string;
  ran_at: string;
  error: string | null;
}

test("a failing job is recorded and alerted on, and the others go on", async (t) => {
  const bursar = await Bursar.start(t);
  await bursar.runJobs();
  await bursar.db.query("DROP TABLE checkouts");
  await wait(bursar, 30 * MINUTE);

  const { jobs } = await bursar.master.read<{ jobs: Job[] }>(`${ADMIN}/diagnostics`);
  const needingCheckouts = ["follow_checkouts", "follow_payments"];
  assert.deepEqual(
    jobs.filter(({ error }) => error).map(({ name }) => name),
    needingCheckouts,
  );
  assert.equal(
    jobs.find(({ name }) => name === "send_messages")?.ran_at,
    bursar.clock.now().toISOString(),
  );
  assert.deepEqual(await alertKinds(bursar), ["job_failing", "job_failing"]);
  const { database, overdue_jobs } = expectStatus(
    await bursar.anonymous.get<Readiness>("/ready"),
    503,
  );
  assert.deepEqual([database, overdue_jobs], [false, needingCheckouts]);
});
