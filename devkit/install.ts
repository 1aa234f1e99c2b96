/** An empty Bursar on loopback, with an OpenID provider, a clock that can be moved, and clients. */

import { freshKeys } from "../deploy/keys.ts";
import { Api } from "./client/api.ts";
import { Browser } from "./client/browser.ts";
import { DEMO_ACCOUNTS } from "./demo/operators.ts";
import { freePort, HOST } from "./loopback.ts";
import { Discord, Slack } from "./simulators/chat.ts";
import { ShiftedClock } from "./simulators/clock.ts";
import { Mailbox } from "./simulators/mailbox.ts";
import { Network } from "./simulators/network.ts";
import type { Account } from "./simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "./simulators/openid/index.ts";
import { startWorker, type WorkerOptions } from "./worker/index.ts";
import { SETTLE_PATH, SHIFT_HEADER } from "./worker/protocol.ts";

export interface InstallOptions extends Pick<WorkerOptions, "storage" | "onLog"> {
  /** On top of fresh secrets. */
  variables?: WorkerOptions["variables"];
  /** Where people reach it, if that is through something else. */
  publicUrl?: string;
  /** An operator is known by their provider's address, so kept data needs the same one again. */
  openIdPort?: number;
}

export type Install = Awaited<ReturnType<typeof startInstall>>;

/** The caller must `stop` it. */
export async function startInstall(options: InstallOptions) {
  const [clock, network, port] = [new ShiftedClock(), new Network(), await freePort()];
  const address = `http://${HOST}:${port}`;
  const url = options.publicUrl ?? address;
  const openId = await OpenIdProvider.start(network, clock, {
    name: "demo",
    bursarUrl: url,
    port: options.openIdPort && (await freePort(options.openIdPort)),
  });
  for (const account of Object.values(DEMO_ACCOUNTS)) openId.register(account);

  const variables = {
    // Everyone here comes from one address.
    SIGN_INS_PER_MINUTE: "1000",
    ...freshKeys(),
    ...options.variables,
    ...providerSettings(openId.name, openId.issuer),
    ENVIRONMENT: "development",
    SIGN_IN_PROVIDERS: openId.name,
    PUBLIC_URL: url,
    FIRST_OPERATOR: DEMO_ACCOUNTS.owner.email,
  };
  const worker = await startWorker({ ...options, port, variables, network }).catch(
    async (error: unknown) => {
      await openId.stop();
      throw error;
    },
  );

  const anonymous = new Api((path, request) =>
    fetch(address + path, {
      ...request,
      headers: { ...request?.headers, [SHIFT_HEADER]: String(clock.shift) },
      duplex: "half",
      redirect: "manual",
    }),
  );
  /** Like any request, it also carries the clock's shift to the worker. */
  const settle = () => anonymous.read<undefined>(SETTLE_PATH);
  return {
    url,
    port,
    anonymous,
    masterKey: variables.MASTER_KEY,
    master: anonymous.as(variables.MASTER_KEY).with({ "x-brand-id": "1" }),
    network,
    chats: { discord: new Discord(network, clock), slack: new Slack(network, clock) },
    mailbox: new Mailbox(network),
    openId,
    clock,
    settle,
    shiftClock: async (milliseconds: number) => {
      clock.shift = milliseconds;
      await settle();
    },
    /** Fires the cron at the clock's time. */
    runJobs: async () => {
      await settle();
      await anonymous.read("/cdn-cgi/local/scheduled");
    },
    /** Runs one statement behind the worker's back. */
    sql: async (statement: string, ...values: string[]) => {
      await (
        await worker.getD1Database("DB")
      )
        .prepare(statement)
        .bind(...values)
        .run();
    },
    /** Signs in over HTTP and keeps the cookies. */
    signIn: (account: Account) => new Browser({ url, anonymous }, openId).signIn(account),
    stop: async () => {
      await Promise.all([worker.dispose(), openId.stop()]);
    },
  };
}
