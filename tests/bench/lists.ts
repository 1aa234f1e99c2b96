/** How lists and searches slow down as the tables grow tenfold. */

import assert from "node:assert/strict";

import { type Lifetime, withLifetime } from "../harness/bursar.ts";
import { ADMIN, openShop, OWNER } from "../harness/shop.ts";
import type { Page } from "../harness/types.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { DAY, systemClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { type Figure, inTurns, median, millisecondsOf, percentile } from "./figures.ts";
import { idOf, seed } from "./seed.ts";
import { BURSAR, Server } from "./server.ts";

const PLAYERS = { small: 10_000, large: 100_000 };
const ROUNDS = 5;
const CALLS_A_ROUND = 20;

const daysAgo = (days: number) => new Date(Date.now() - days * DAY).toISOString();
const A_WEEK_LONG_AGO = `from=${daysAgo(300)}&to=${daysAgo(293)}`;

/** Each list of the tables that grow, with each filter, and with the pairs that go together. */
const LISTS = Object.entries({
  webhooks: [
    "",
    "cursor=5000",
    "event_id=WH-77",
    "event_type=PAYMENT.SALE.REFUNDED",
    "player=player-77",
    "provider=btcpay",
    "reason=wrong_amount",
    "status=held",
    `subscription=${idOf("sub", 77)}`,
    A_WEEK_LONG_AGO,
    `event_type=PAYMENT.SALE.COMPLETED&${A_WEEK_LONG_AGO}`,
    "provider=paypal&status=held",
  ],
  audit: [
    "",
    "cursor=5000",
    "action=player.suspend",
    `actor=${idOf("usr", 3)}`,
    `request_id=${idOf("req", 77)}`,
    "result=deny",
    "target_id=player-77",
    "target_type=player",
    A_WEEK_LONG_AGO,
    `actor=${idOf("usr", 3)}&${A_WEEK_LONG_AGO}`,
    `actor=${idOf("usr", 3)}&result=deny`,
  ],
  players: ["", "level=gold", "min_streak=30", "q=player-7", "q=pilot", "tag=vip"],
  "players/player-77/history": [""],
  subscriptions: [
    "",
    "active=false",
    "active=true",
    "in_grace=true",
    `plan=${OWNER.code}`,
    "player=player-77",
    "provider=btcpay",
  ],
  payments: ["", "dispute=open", "player=player-77", `subscription=${idOf("sub", 77)}`],
  search: ["q=pilot", "q=SALE-77", "q=WH-77", `q=${idOf("req", 77)}`],
}).flatMap(([list, queries]) => queries.map((query) => `${list}?${query}`));

/** These read more as the tables grow, by their nature. */
const SCANS = {
  disjoint_filters: "webhooks?provider=btcpay&event_type=PAYMENT.SALE.COMPLETED",
  overview: "overview?days=30",
};

async function filled(lifetime: Lifetime, players: number): Promise<Server> {
  const network = new Network();
  const server = await Server.start(lifetime, network, BURSAR);
  const paypal = await PayPal.start(network, systemClock, "live");
  await openShop(server, paypal, new BtcPay(network, systemClock));
  await server.withDatabase((database) => {
    seed(database, players);
  });
  await server.run(BURSAR);
  return server;
}

export function lists(): Promise<Figure[]> {
  return withLifetime(async (lifetime) => {
    const small = await filled(lifetime, PLAYERS.small);
    const large = await filled(lifetime, PLAYERS.large);

    /** The median of some rounds' p95, at each size. */
    const measure = async (path: string) => {
      const call = (server: Server) => () =>
        millisecondsOf(() => server.master.read(`${ADMIN}/${path}`));
      const rounds = [];
      for (let round = 0; round < ROUNDS; round += 1) {
        rounds.push(await inTurns(CALLS_A_ROUND, { small: call(small), large: call(large) }));
      }
      const [before, after] = [
        median(rounds.map((it) => percentile(it.small, 0.95))),
        median(rounds.map((it) => percentile(it.large, 0.95))),
      ];
      console.error(`${before.toFixed(1).padStart(7)} ${after.toFixed(1).padStart(7)} ms  ${path}`);
      return { path, milliseconds: after, growth: after / before };
    };

    for (const path of LISTS) {
      for (const server of [small, large]) {
        const { items } = await server.master.read<Page<unknown>>(`${ADMIN}/${path}`);
        assert.notEqual(items.length, 0, `${path} finds nothing, so its time says nothing`);
      }
    }
    const measured = [];
    for (const path of LISTS) measured.push(await measure(path));
    const slowest = measured.reduce((a, b) => (b.milliseconds > a.milliseconds ? b : a));
    const steepest = measured.reduce((a, b) => (b.growth > a.growth ? b : a));

    const figures: Figure[] = [
      {
        key: "list_p95_ms",
        value: slowest.milliseconds,
        label: `ms at p95 for the slowest of ${LISTS.length} lists, ${slowest.path}`,
      },
      { key: "list_growth", value: slowest.growth, label: "Its growth", atMost: 1.5 },
      {
        key: "list_growth_steepest",
        value: steepest.growth,
        label: `The steepest growth, of ${steepest.path}`,
      },
    ];
    for (const [name, path] of Object.entries(SCANS)) {
      const { milliseconds, growth } = await measure(path);
      figures.push(
        { key: `${name}_p95_ms`, value: milliseconds, label: `ms at p95 for ${path}` },
        { key: `${name}_growth`, value: growth, label: "Its growth" },
      );
    }
    return figures;
  });
}
