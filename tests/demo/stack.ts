/**
 * The demo's whole stack, for `cargo xtask dev` and for tests that need a real address: the worker
 * under `wrangler dev`, the simulators, an OpenID provider, the shop and its staff.
 */

import { Api } from "../harness/api.ts";
import { Browser, signInForTokens } from "../harness/browser.ts";
import { freshSecrets } from "../harness/secrets.ts";
import { openShop } from "../harness/shop.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { systemClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import type { Account } from "../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../simulators/openid/index.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { freePort, HOST, serveNetwork } from "./loopback.ts";
import { DEMO_ACCOUNTS, enrolDemoOperators } from "./operators.ts";
import { WranglerDev } from "./wrangler.ts";

export interface DemoOptions {
  /** On top of fresh secrets and the settings for the demo's sign-in. */
  variables?: Record<string, string | undefined>;
  preferredPort?: number;
}

export type Demo = Awaited<ReturnType<typeof startDemo>>;

/** The shop has its plans and providers, and no payments yet. The caller must `stop` it. */
export async function startDemo(options: DemoOptions = {}) {
  const network = new Network();
  const port = await freePort(options.preferredPort);
  const url = `http://${HOST}:${port}`;
  const openId = await OpenIdProvider.start(network, systemClock, { name: "demo", bursarUrl: url });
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
      fetch(url + path, { ...request, duplex: "half", redirect: "manual" }),
    );
    const master = anonymous.as(masterKey).with({ "x-brand-id": "1" });
    const site = { url, anonymous };

    // A job appoints the first operator.
    await wrangler.fireCron();
    await enrolDemoOperators(master);
    const paypal = await PayPal.start(network, systemClock, "live");
    const shop = await openShop({ master, anonymous }, paypal, new BtcPay(network, systemClock));
    return {
      ...site,
      masterKey,
      master,
      network,
      openId,
      shop,
      wrangler,
      stop,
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
