/** Events and entitlement checks a second, against the two references. */

import { type Lifetime, withLifetime } from "../harness/bursar.ts";
import { ADMIN, openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { systemClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { type Figure, inTurns, median, medianRatio } from "./figures.ts";
import { callsPerSecond } from "./load.ts";
import { BURSAR, type Program, reference, Server } from "./server.ts";

const TURNS = 9;
const SUBSCRIBERS_A_TURN = 300;
const CHECKS_A_TURN = 1500;
const BATCHES_A_TURN = 48;
const PLAYERS_IN_A_BATCH = 500;

const FLOOR_TABLES = `
  CREATE TABLE floor_processed (id TEXT PRIMARY KEY) WITHOUT ROWID;
  CREATE TABLE floor_events (type TEXT, body TEXT);
  CREATE TABLE floor_subscriptions (player TEXT PRIMARY KEY, paid_through TEXT) WITHOUT ROWID;`;

/** Bursar sets up each contender's shop, and then hands the database to `program`. */
async function contender(lifetime: Lifetime, program: Program) {
  const network = new Network();
  const server = await Server.start(lifetime, network, BURSAR);
  const paypal = await PayPal.start(network, systemClock, "live");
  const shop = await openShop(server, paypal, new BtcPay(network, systemClock));
  const key = { name: "game", role: "read-only" };
  const { token } = await server.master.create<{ token: string }>(`${ADMIN}/keys`, key);
  await server.withDatabase((database) => {
    database.exec(FLOOR_TABLES);
  });
  await server.run(program);
  const origin = await server.address();
  let players = 0;

  return {
    /** New subscribers' activations, and then their first sales. Signing is not timed. */
    ingest: () => {
      const subscriptions = Array.from({ length: SUBSCRIBERS_A_TURN }, () =>
        shop.subscribe(`player-${players++}`),
      );
      const events = [
        ...subscriptions.map((it) => it.activate()),
        ...subscriptions.map((it) => it.charge().complete()),
      ];
      const calls = events.map((it) => ({ path: shop.paypalHook.path, ...paypal.sign(it) }));
      return callsPerSecond(origin, calls, /"outcome":"applied"/);
    },

    check: () => {
      const headers = { authorization: `Bearer ${token}`, "x-brand-id": "1" };
      const calls = Array.from({ length: CHECKS_A_TURN }, (_, index) => ({
        path: `/api/v1/entitlements/player-${(index * 7919) % players}`,
        headers,
      }));
      return callsPerSecond(origin, calls, /"active":true/);
    },

    /** Players a second. Every one of them has paid. */
    checkInBatches: async () => {
      const calls = Array.from({ length: BATCHES_A_TURN }, (_, batch) => {
        const asked = Array.from(
          { length: PLAYERS_IN_A_BATCH },
          (_, index) => `player-${((batch * PLAYERS_IN_A_BATCH + index) * 7919) % players}`,
        );
        const body = Buffer.from(JSON.stringify({ players: asked }));
        const headers = { authorization: `Bearer ${token}`, "content-length": String(body.length) };
        return { path: "/api/v1/entitlement-batches", headers, body };
      });
      return (
        PLAYERS_IN_A_BATCH *
        (await callsPerSecond(origin, calls, /^(?!.*"active":false).*"active":true/))
      );
    },
  };
}

export function throughput(): Promise<Figure[]> {
  return withLifetime(async (lifetime) => {
    const bursar = await contender(lifetime, BURSAR);
    const conventional = await contender(lifetime, await reference("conventional"));
    const floor = await contender(lifetime, await reference("floor"));
    const ingesting = {
      bursar: bursar.ingest,
      conventional: conventional.ingest,
      floor: floor.ingest,
    };
    const checking = { bursar: bursar.check, floor: floor.check, batches: bursar.checkInBatches };
    // The first turns fetch the certificate and let V8 compile.
    await inTurns(2, ingesting);
    const events = await inTurns(TURNS, ingesting);
    await inTurns(2, checking);
    const checks = await inTurns(TURNS, checking);

    const rates = (key: string, what: string, samples: Record<string, number[]>) =>
      Object.entries(samples).map(([name, values]) => ({
        key: `${key}_per_second_${name}`,
        value: median(values),
        label: `${what} a second: ${name}`,
      }));
    return [
      ...rates("ingest", "PayPal events", events),
      {
        key: "ingest_vs_conventional",
        value: medianRatio(events.bursar, events.conventional),
        label: "Events, over the conventional worker",
        atLeast: 1.3,
      },
      {
        key: "ingest_vs_floor",
        value: medianRatio(events.bursar, events.floor),
        label: "Events, over the floor",
        atLeast: 0.5,
      },
      ...rates("entitlement", "Entitlement checks", checks),
      {
        key: "entitlement_vs_floor",
        value: medianRatio(checks.bursar, checks.floor),
        label: "Entitlement checks, over the floor",
        atLeast: 0.8,
      },
      {
        key: "batch_vs_floor",
        value: medianRatio(checks.batches, checks.floor),
        label: "Players checked in batches of 500, over the floor's single checks",
        atLeast: 15,
      },
    ];
  });
}
