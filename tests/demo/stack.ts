/**
 * The demo's whole stack, for `cargo xtask dev` and for tests that need a real address: the worker
 * under `wrangler dev`, the simulators, an OpenID provider, the shop and its staff.
 */

import { Api } from "../harness/api.ts";
import { Browser, signInForTokens } from "../harness/browser.ts";
import { freshSecrets } from "../harness/secrets.ts";
import { openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { DAY, ShiftedClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import type { Account } from "../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../simulators/openid/index.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { HISTORY_DAYS, playHistory } from "./history/index.ts";
import { playStaff } from "./history/staff.ts";
import { freePort, HOST, serveNetwork } from "./loopback.ts";
import { DEMO_ACCOUNTS, enrolDemoOperators } from "./operators.ts";
import { SHIFT_HEADER } from "./protocol.ts";
import { WranglerDev } from "./wrangler.ts";

export interface DemoOptions {
  /** On top of fresh secrets and the settings for the demo's sign-in. */
  variables?: Record<string, string | undefined>;
  preferredPort?: number;
  /** Fills the shop with a few months of business. */
  history?: boolean;
}

export type Stack = Awaited<ReturnType<typeof startStack>>;
export type Demo = Awaited<ReturnType<typeof startDemo>>;

/** The shop has its staff, plans and providers. The caller must `stop` it. */
export async function startDemo(options: DemoOptions = {}) {
  const stack = await startStack(options);
  const { network, clock, wrangler } = stack;
  try {
    if (options.history) await stack.shiftClock(-HISTORY_DAYS * DAY);
    // A job appoints the first operator.
    await wrangler.fireCron();
    await enrolDemoOperators(stack.master);
    const paypal = await PayPal.start(network, clock, "live");
    const shop = await openShop(stack, paypal, new BtcPay(network, clock));
    if (options.history) {
      await playHistory(stack, shop, clock);
      await playStaff(stack.signIn);
    }
    return { ...stack, shop };
  } catch (cause) {
    await stack.stop();
    throw new Error(`The demo's data was refused.\n${wrangler.output}`, { cause });
  }
}

/** An empty install. The caller must `stop` it. */
export async function startStack(options: Omit<DemoOptions, "history"> = {}) {
  const clock = new ShiftedClock();
  const network = new Network();
  const port = await freePort(options.preferredPort);
  const url = `http://${HOST}:${port}`;
  const openId = await OpenIdProvider.start(network, clock, { name: "demo", bursarUrl: url });
  for (const account of Object.values(DEMO_ACCOUNTS)) openId.register(account);

  const variables = {
    ENVIRONMENT: "development",
    // Everyone here comes from one address.
    SIGN_INS_PER_MINUTE: "1000",
    ...freshSecrets(),
    ...options.variables,
    ...providerSettings(openId.name, openId.issuer),
    SIGN_IN_PROVIDERS: openId.name,
    PUBLIC_URL: url,
    FIRST_OPERATOR: DEMO_ACCOUNTS.owner.email,
  };
  const simulatorsUrl = await serveNetwork(network);
  const wrangler = await WranglerDev.launch({ variables, simulatorsUrl, port });
  const stop = async () => {
    await Promise.all([wrangler.stop(), openId.stop()]);
  };

  try {
    await wrangler.waitUntilHealthy();
    const masterKey = variables.MASTER_KEY;
    const anonymous = new Api((path, request) =>
      fetch(url + path, {
        ...request,
        headers: { ...request?.headers, [SHIFT_HEADER]: String(clock.shift) },
        duplex: "half",
        redirect: "manual",
      }),
    );
    const master = anonymous.as(masterKey).with({ "x-brand-id": "1" });
    const site = { url, anonymous };
    return {
      ...site,
      masterKey,
      master,
      network,
      openId,
      clock,
      wrangler,
      stop,
      /** Moves the time of the worker and the simulators. Any request carries it to the worker. */
      shiftClock: async (milliseconds: number) => {
        clock.shift = milliseconds;
        await anonymous.read("/health");
      },
      /** Fires the cron at the clock's time. */
      runJobs: async () => {
        await anonymous.read("/health");
        await wrangler.fireCron();
      },
      /** Signs in over HTTP and keeps the cookies. */
      signIn: (account: Account) => new Browser(site, openId).signIn(account),
      signInForTokens: (account: Account) => signInForTokens(site, openId, account),
      /** Runs one statement on the database, behind the worker's back. */
      sql: wrangler.sql.bind(wrangler),
    };
  } catch (cause) {
    await stop();
    throw new Error(`The demo did not start.\n${wrangler.output}`, { cause });
  }
}
