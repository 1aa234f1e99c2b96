/** Fills an empty install with the demo's staff, plans, providers and past. */

import { configure } from "../client/game.ts";
import { openShop, type Shop } from "../client/shop.ts";
import type { Install } from "../install.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { DAY } from "../simulators/clock.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { HISTORY_DAYS, playHistory } from "./history/index.ts";
import { playStaff } from "./history/staff.ts";
import { enrolDemoOperators } from "./operators.ts";

export interface DemoOptions {
  /** The shop has had a few months of business. */
  history?: boolean;
  /** The defaults are new ones, at addresses that only the worker can reach. */
  providers?: { paypal: PayPal; btcpay: BtcPay; secondBrandsBtcPay: BtcPay };
}

export async function openDemo(install: Install, options: DemoOptions = {}): Promise<Shop> {
  const { network, clock } = install;
  if (options.history) await install.shiftClock(-HISTORY_DAYS * DAY);
  // A job appoints the first operator.
  await install.runJobs();
  await enrolDemoOperators(install.master);
  const console_policy = {
    finance_desk: true,
    agents: true,
    regions: true,
    aria: true,
    linked_accounts: true,
  };
  await configure(install.master, { console_policy });
  const { paypal, btcpay, secondBrandsBtcPay } = options.providers ?? {
    paypal: await PayPal.start(network, clock, "live"),
    btcpay: new BtcPay(network, clock),
    secondBrandsBtcPay: new BtcPay(network, clock, { url: "https://pay.tidewater.example.com" }),
  };
  const shop = await openShop(install, paypal, btcpay);
  if (options.history) {
    await playHistory(install, shop, secondBrandsBtcPay);
    await playStaff(install.signIn);
  }
  return shop;
}
