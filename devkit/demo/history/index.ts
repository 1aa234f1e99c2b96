/** A few months of a small game's business, made through the API and the simulators alone. */

import { type Api, expectStatus } from "../../client/api.ts";
import {
  ADMIN,
  type Callers,
  CITIZEN,
  Endpoint,
  monthlyPlan,
  OWNER,
  type Shop,
} from "../../client/shop.ts";
import type { Install } from "../../install.ts";
import type { BtcPay } from "../../simulators/btcpay/index.ts";
import type { BtcPayEvent } from "../../simulators/btcpay/invoice.ts";

import { addBooks } from "./books.ts";
import { addFinance } from "./finance.ts";
import { addGame } from "./game.ts";
import { Schedule } from "./schedule.ts";
import { addSelling } from "./selling.ts";
import { addSite } from "./site.ts";
import { CAPTAIN, GALAXY, prepay, subscribe } from "./subscribers.ts";
import { addChatsAndMail, addDisputes } from "./told.ts";
import { addTroubles } from "./troubles.ts";

/** The shop must have opened this long ago. */
export const HISTORY_DAYS = 112;

const CLANS = ["VOID", "HELIX", "RIM", "ORE"];

const BENEFITS = {
  [CITIZEN.code]: { name: "Galactic Citizen", rank: 1, features: ["aria", "trading"] },
  [CAPTAIN.code]: {
    name: "Fleet Captain",
    rank: 2,
    features: ["aria", "trading", "fleets"],
    limits: { ships: 12 },
  },
  [OWNER.code]: {
    name: "Regional Owner",
    rank: 3,
    features: ["aria", "trading", "fleets", "regions"],
    limits: { regions: 1, ships: 40 },
  },
};

/** Starts with the clock in the past, and leaves it in the present. */
export async function playHistory(
  callers: Install,
  shop: Shop,
  secondBrandsBtcPay: BtcPay,
): Promise<void> {
  const schedule = new Schedule();
  await completeCatalogue(callers);
  await addSecondBrand(schedule, callers, secondBrandsBtcPay);
  for (const subscriber of GALAXY)
    (subscriber.prepays ? prepay : subscribe)(schedule, shop, subscriber);
  addTroubles(schedule, shop);
  addSelling(schedule, callers, shop, callers.network);
  addDisputes(schedule, callers, shop);
  addChatsAndMail(schedule, callers);
  addApp(schedule, callers);
  addGame(schedule, callers);
  addSite(schedule, callers);
  addFinance(schedule, callers);
  addBooks(schedule, callers, shop);
  addKeysAndReviews(schedule, callers);
  // Commission, levels and streaks come from jobs, and each run counts a week of statistics.
  for (const days of [14, 7, 0.65, 0.001]) schedule.ago(days, callers.runJobs);
  await schedule.play(callers.clock);
}

async function completeCatalogue({ master }: Callers): Promise<void> {
  await master.create(`${ADMIN}/plans`, CAPTAIN);
  for (const { id, code } of await master.list<{ id: string; code: string }>(`${ADMIN}/plans`)) {
    expectStatus(await master.sendJson("PATCH", `${ADMIN}/plans/${id}`, BENEFITS[code]), 200);
  }
}

async function addSecondBrand(schedule: Schedule, callers: Callers, store: BtcPay) {
  const game = { code: "tidewater", name: "Tidewater" };
  const { id } = await callers.master.create<{ id: number }>(`${ADMIN}/brands`, game);
  const master = callers.master.with({ "x-brand-id": String(id) });
  const plan = {
    ...monthlyPlan("harbour_pass", { amount: "4.50", currency: "EUR" }),
    product: game.code,
  };
  await master.create(`${ADMIN}/products`, game);
  await master.create(`${ADMIN}/plans`, { ...plan, name: "Harbour Pass" });

  const till = {
    btcpayHook: await Endpoint.connect<BtcPayEvent>({ ...callers, master }, "btcpay", store),
    invoice: (player: string) =>
      store.createInvoice({ price: plan.price, metadata: { player, plan: plan.code } }),
  };
  for (const [player, since] of Object.entries({ saltmarsh: 45.2, kelpie: 26.4, riptide: 6.1 })) {
    prepay(schedule, till, { player, plan, since });
  }
}

/** The game registers each player, with their clan's tag, some time before they first pay. */
function addApp(schedule: Schedule, { master }: Callers): void {
  let app: Api;
  schedule.ago(111.5, async () => {
    const key = { name: "Game server", role: "app" };
    app = master.as((await master.create<{ token: string }>(`${ADMIN}/keys`, key)).token);
  });
  for (const { player, since } of GALAXY) {
    const name = `[${CLANS[player.length % CLANS.length] ?? ""}] ${player}`;
    schedule.ago(since + 1.3, () => app.create(`${ADMIN}/players`, { id: player, name }));
  }
}

function addKeysAndReviews(schedule: Schedule, { master }: Callers): void {
  const create = (name: string, role: string) => master.create(`${ADMIN}/keys`, { name, role });
  let oldReports: string;
  schedule.ago(111, async () => {
    oldReports = (await create("Weekly report", "read-only")).id;
  });
  schedule.ago(107, async () => {
    for (const { seq } of await master.list<{ seq: number }>(`${ADMIN}/review-queue`)) {
      expectStatus(await master.post(`${ADMIN}/review-queue/${seq}/acknowledge`), 200);
    }
  });
  schedule.ago(8.8, () => create("Help desk", "support"));
  schedule.ago(3.5, async () => {
    const reason = "The report moved to another machine";
    await master.create(`${ADMIN}/keys/${oldReports}/rotate`, { reason });
  });
}
