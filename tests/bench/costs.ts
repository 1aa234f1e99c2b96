/** What a year of renewals stores, reads and writes, and what that comes to on Cloudflare. */

import assert from "node:assert/strict";

import { type Bursar, withLifetime } from "../harness/bursar.ts";
import { withDatabaseFile } from "../harness/database-file.ts";
import { startShop, type TestShop } from "../harness/index.ts";
import { Listener } from "../harness/listener.ts";
import { keyed, wait } from "../harness/selling.ts";
import { addMonths, DAY, MINUTE } from "../simulators/clock.ts";
import type { Figure } from "./figures.ts";
import { estimate, type Use, type Work } from "./prices.ts";

const SUBSCRIBERS = 100;
const MONTHS = 12;
const CRONS = 60;

export function costs(): Promise<Figure[]> {
  return withLifetime(async (lifetime) => {
    const shop = await startShop(lifetime);
    const { bursar } = shop;
    await Listener.add(bursar, "game.example.com");
    const cron = await each(bursar, CRONS, () => wait(bursar, MINUTE, CRONS));
    const empty = await storedBytes(bursar);
    const { event, events, bodyBytes } = await sellForAYear(shop);
    const withBodies = await storedBytes(bursar);
    const check = await checkEveryone(bursar);
    const reconciliation = await reconcileEveryone(bursar, cron);

    await shop.putOffReconciliation();
    bursar.clock.advance(91 * DAY);
    await wait(bursar, MINUTE, CRONS);
    assert.equal(await bursar.db.count("webhook_events WHERE delivery IS NOT NULL"), 0);
    const bytes = {
      fresh: (withBodies - empty) / events,
      lasting: ((await storedBytes(bursar)) - empty) / events,
    };

    const work: Work = { event, check, reconciliation, cron };
    return [
      {
        key: "db_bytes_per_event",
        value: bytes.fresh,
        label: `Database bytes for an event whose body has ${Math.round(bodyBytes)}`,
      },
      {
        key: "db_bytes_per_old_event",
        value: bytes.lasting,
        label: "The same, once its body and messages have gone",
      },
      ...Object.entries(work).flatMap(([name, use]) => [
        { key: `${name}_rows_read`, value: use.rowsRead, label: `Rows read for each ${name}` },
        { key: `${name}_rows_written`, value: use.rowsWritten, label: "Rows written" },
      ]),
      ...estimate(work, bytes),
    ];
  });
}

/** The use of one of the `count` things that `action` does, background work included. */
async function each(bursar: Bursar, count: number, action: () => Promise<unknown>): Promise<Use> {
  const start = performance.now();
  const { rowsRead, rowsWritten } = await bursar.db.measure(action);
  return {
    rowsRead: rowsRead / count,
    rowsWritten: rowsWritten / count,
    milliseconds: (performance.now() - start) / count,
  };
}

async function sellForAYear({ bursar, paypalHook, subscribe }: TestShop) {
  const subscriptions = Array.from({ length: SUBSCRIBERS }, (_, n) => subscribe(`player-${n}`));
  const events = SUBSCRIBERS * (1 + MONTHS);
  let sentBytes = 0;
  const event = await each(bursar, events, async () => {
    for (let month = 0; month < MONTHS; month += 1) {
      if (month > 0) bursar.clock.set(addMonths(bursar.clock.now(), 1).toISOString());
      for (const subscription of subscriptions) {
        const news = [
          ...(month === 0 ? [subscription.activate()] : []),
          subscription.charge().complete(),
        ];
        sentBytes += news.reduce((sum, it) => sum + JSON.stringify(it).length, 0);
        await paypalHook.send(...news);
        await bursar.settle();
      }
    }
  });
  return { event, events, bodyBytes: sentBytes / events };
}

async function checkEveryone(bursar: Bursar): Promise<Use> {
  const { api } = await keyed(bursar, "app");
  await bursar.settle();
  return each(bursar, SUBSCRIBERS, async () => {
    for (let n = 0; n < SUBSCRIBERS; n += 1) await api.read(`/api/v1/entitlements/player-${n}`);
  });
}

/** A day's comparison with PayPal, beyond what the runs of the cron would have cost anyway. */
async function reconcileEveryone(bursar: Bursar, idle: Use): Promise<Use> {
  // The year's backlog goes first.
  await wait(bursar, MINUTE, CRONS);
  bursar.clock.advance(DAY + 60 * MINUTE);
  bursar.network.calls.length = 0;
  const busy = await each(bursar, SUBSCRIBERS, () => wait(bursar, MINUTE, CRONS));
  assert.equal(
    bursar.network.callsTo(/\/billing\/subscriptions\/[\w-]+(\?|$)/).length,
    SUBSCRIBERS,
  );
  const beyondIdle = (of: keyof Use) => Math.max(0, busy[of] - (idle[of] * CRONS) / SUBSCRIBERS);
  return {
    rowsRead: beyondIdle("rowsRead"),
    rowsWritten: beyondIdle("rowsWritten"),
    milliseconds: beyondIdle("milliseconds"),
  };
}

/** Pages in use. Those that were freed are used again before the file grows. */
function storedBytes(bursar: Bursar): Promise<number> {
  const sql = `SELECT (page_count - freelist_count) * page_size AS bytes
    FROM pragma_page_count, pragma_freelist_count, pragma_page_size`;
  return bursar.whileStopped({}, (storage) =>
    withDatabaseFile(storage, (it) => Number(it.prepare(sql).get()?.bytes)),
  );
}
