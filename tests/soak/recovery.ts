/** The calm after the faults, in which the jobs run until they have nothing left to do. */

import assert from "node:assert/strict";

import { HOUR, MINUTE } from "../simulators/clock.ts";
import type { World } from "./world.ts";

const MAX_RUNS = 2000;

/** The longest that a job puts off anything but a subscription's daily check. */
const LONGEST_WAIT = 24 * HOUR;

/** This only tells when to stop. What the jobs achieved is judged from outside. */
const WORK_IS_DUE = `
  SELECT 1 WHERE EXISTS (SELECT 1 FROM provider_connections WHERE scan_cursor IS NOT NULL)
    OR EXISTS (SELECT 1 FROM checkouts WHERE check_at <= ?1)
    OR EXISTS (SELECT 1 FROM refunds WHERE check_at <= ?1)
    OR EXISTS (SELECT 1 FROM webhook_events WHERE retry_at <= ?1)
    OR EXISTS (SELECT 1 FROM subscriptions
               WHERE announce_at <= ?1 OR reconcile_at <= ?1 OR is_news_to_regions OR is_stale)
    OR EXISTS (SELECT 1 FROM regions WHERE next_change_at <= ?1)
    OR EXISTS (SELECT 1 FROM message_deliveries WHERE next_attempt_at IS NOT NULL)`;

export async function waitOutBackOffs(world: World): Promise<void> {
  // A scan that the faults cut short ends first, so that a whole one follows.
  await drainJobs(world);
  world.bursar.clock.advance(LONGEST_WAIT);
  await drainJobs(world);
}

/** Runs the cron a minute apart, as Cloudflare does. */
export async function drainJobs({ bursar }: World): Promise<void> {
  for (let runs = 0; runs < MAX_RUNS; runs += 1) {
    bursar.clock.advance(MINUTE);
    await bursar.runJobs();
    const due = await bursar.db.query(WORK_IS_DUE, bursar.clock.now().toISOString());
    if (due.length === 0) return;
  }
  assert.fail(`The jobs still have work after ${MAX_RUNS} runs`);
}

/** To show that the soak can fail: the jobs never find it time to ask a provider. */
export async function disableReconciliation({ bursar }: World): Promise<void> {
  const schedules = {
    provider_connections: "scan_at",
    subscriptions: "reconcile_at",
    checkouts: "check_at",
  };
  for (const [table, column] of Object.entries(schedules)) {
    const putOff = `UPDATE ${table} SET ${column} = '9999-01-01T00:00:00.000Z'`;
    await bursar.db.query(putOff);
    for (const change of ["INSERT", "UPDATE"]) {
      await bursar.db.query(
        `CREATE TRIGGER put_off_${table}_${change} AFTER ${change} ON ${table}
         BEGIN ${putOff} WHERE seq = new.seq; END`,
      );
    }
  }
}
