/** The demo's shop and staff, as `cargo xtask dev` sets them up, on a worker that starts quickly. */

import { HISTORY_DAYS, playHistory } from "../../demo/history/index.ts";
import { playStaff } from "../../demo/history/staff.ts";
import { freePort, HOST } from "../../demo/loopback.ts";
import { DEMO_ACCOUNTS, enrolDemoOperators } from "../../demo/operators.ts";
import { SHIFT_HEADER } from "../../demo/protocol.ts";
import { Api } from "../../harness/api.ts";
import { Browser } from "../../harness/browser.ts";
import type { Lifetime } from "../../harness/bursar.ts";
import { freshSecrets } from "../../harness/secrets.ts";
import { openShop } from "../../harness/shop.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { DAY, ShiftedClock } from "../../simulators/clock.ts";
import { Network } from "../../simulators/network.ts";
import type { Account } from "../../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../../simulators/openid/index.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { startWorker } from "./worker.ts";

export type Demo = Awaited<ReturnType<typeof startDemo>>;

/** With `history`, the shop has had a few months of business. */
export async function startDemo(lifetime: Lifetime, { history = false } = {}) {
  const install = await startInstall(lifetime);
  const { network, clock } = install;
  if (history) await install.shiftClock(-HISTORY_DAYS * DAY);
  // A job appoints the first operator.
  await install.runJobs();
  await enrolDemoOperators(install.master);
  const paypal = await PayPal.start(network, clock, "live");
  const shop = await openShop(install, paypal, new BtcPay(network, clock));
  if (history) {
    await playHistory(install, shop, clock);
    await playStaff(install.signIn);
  }
  return { ...install, shop };
}

async function startInstall(lifetime: Lifetime) {
  const clock = new ShiftedClock();
  const network = new Network();
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const openId = await OpenIdProvider.start(network, clock, { name: "demo", bursarUrl: url });
  lifetime.after(() => openId.stop());
  for (const account of Object.values(DEMO_ACCOUNTS)) openId.register(account);

  const variables = {
    ...freshSecrets(),
    ...providerSettings(openId.name, openId.issuer),
    ENVIRONMENT: "development",
    // Everyone here comes from one address.
    SIGN_INS_PER_MINUTE: "1000",
    SIGN_IN_PROVIDERS: openId.name,
    PUBLIC_URL: url,
    FIRST_OPERATOR: DEMO_ACCOUNTS.owner.email,
  };
  const worker = await startWorker(lifetime, { port, variables, network });

  const anonymous = new Api((path, request) =>
    fetch(url + path, {
      ...request,
      headers: { ...request?.headers, [SHIFT_HEADER]: String(clock.shift) },
      duplex: "half",
      redirect: "manual",
    }),
  );
  /** Any request carries the clock's shift to the worker. */
  const syncClock = () => anonymous.read("/health");
  return {
    url,
    anonymous,
    masterKey: variables.MASTER_KEY,
    master: anonymous.as(variables.MASTER_KEY).with({ "x-brand-id": "1" }),
    network,
    openId,
    clock,
    shiftClock: async (milliseconds: number) => {
      clock.shift = milliseconds;
      await syncClock();
    },
    runJobs: async () => {
      await syncClock();
      await worker.fireCron();
    },
    /** Signs in over HTTP and keeps the cookies. */
    signIn: (account: Account) => new Browser({ url, anonymous }, openId).signIn(account),
  };
}
