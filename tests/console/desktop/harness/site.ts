/** A shop on workerd with an OpenID provider and the demo's staff, where the app can reach it. */

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, connect as dial } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { TestContext } from "node:test";

import { HOST } from "../../../../devkit/loopback.ts";
import { DEMO_ACCOUNTS, enrolDemoOperators } from "../../../../devkit/demo/operators.ts";
import { Browser, redirectOf, type Tokens } from "../../../harness/browser.ts";
import { startShop } from "../../../harness/index.ts";
import type { Account } from "../../../simulators/openid/accounts.ts";
import { OpenIdProvider, providerSettings } from "../../../simulators/openid/index.ts";
import type { Computer } from "./computer.ts";
import type { Window } from "./webdriver.ts";

const PROVIDER = { name: "demo", issuer: "https://id.example.com" };

export type Site = Awaited<ReturnType<typeof startSite>>;

export async function startSite(t: TestContext) {
  const door = createServer();
  await once(door.listen(0, HOST), "listening");
  const url = `http://${HOST}:${(door.address() as AddressInfo).port}`;
  const upgraded: Duplex[] = [];
  /** Puts the worker out of the app's reach. */
  const goOffline = () => {
    door.close().closeAllConnections();
    for (const socket of upgraded) socket.destroy();
  };
  t.after(goOffline);

  const variables = {
    PUBLIC_URL: url,
    FIRST_OPERATOR: DEMO_ACCOUNTS.owner.email,
    SIGN_IN_PROVIDERS: PROVIDER.name,
    ...providerSettings(PROVIDER.name, PROVIDER.issuer),
  };
  const shop = await startShop(t, { variables });
  const { anonymous, network, clock, master } = shop.bursar;
  const provider = await OpenIdProvider.start(network, clock, { ...PROVIDER, bursarUrl: url });
  t.after(() => provider.stop());
  const newBrowser = () => new Browser({ url, anonymous }, provider);
  await newBrowser().signIn(DEMO_ACCOUNTS.owner);
  await enrolDemoOperators(master);

  /** The path of each request that the app made, every token that it was given, and its sockets. */
  const traffic = { paths: [] as string[], tokens: [] as string[], sockets: 0 };
  let stalled: RegExp | undefined;
  /** Leaves the requests for such paths unanswered. With no pattern, answers all again. */
  const stall = (paths?: RegExp) => void (stalled = paths);
  door.on("request", (incoming: IncomingMessage, outgoing: ServerResponse) => {
    relay(incoming, outgoing).catch(() => outgoing.destroy());
  });

  // The live feed's socket goes to workerd byte for byte.
  door.on("upgrade", (incoming: IncomingMessage, app: Duplex) => {
    upgraded.push(app.on("error", () => undefined));
    tunnel(incoming, app).catch(() => app.destroy());
  });

  async function tunnel({ url: path = "", headers }: IncomingMessage, app: Duplex) {
    const { hostname, port } = await shop.bursar.address();
    const worker = dial(Number(port), hostname);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${String(value)}`);
    worker.write([`GET ${path} HTTP/1.1`, ...lines, "\r\n"].join("\r\n"));
    pipeline(app, worker, app, () => undefined);
    traffic.sockets += 1;
  }

  async function relay(incoming: IncomingMessage, outgoing: ServerResponse) {
    const { url: path = "", method } = incoming;
    const body = method === "GET" ? undefined : await buffer(incoming);
    const headers = { ...incoming.headers } as Record<string, string>;
    delete headers.host;
    traffic.paths.push(path);
    if (stalled?.test(path)) return;
    const answer = await anonymous.send<Partial<Tokens> | undefined>(path, {
      method,
      headers,
      body,
    });
    const { access_token, refresh_token } = answer.body ?? {};
    if (access_token && refresh_token) traffic.tokens.push(access_token, refresh_token);
    const passedOn = [...answer.headers].filter(([name]) => /^(x-|content-type)/.test(name));
    outgoing.writeHead(answer.status, Object.fromEntries(passedOn)).end(answer.text);
  }

  /** Presses the button, then does in a browser what the operator would. */
  async function trySignIn(computer: Computer, app: Window, account: Account) {
    await app.click("Continue with Demo");
    const opened = new URL(await computer.openedAddress());
    assert.equal(opened.origin, url);
    const browser = newBrowser();
    const callback = await browser.authorize(redirectOf(await browser.visit(opened)), account);
    const loopback = redirectOf(await browser.visit(callback));
    assert.equal(loopback.hostname, HOST);
    assert.match(await (await fetch(loopback)).text(), /Bursar/);
  }

  async function signIn(computer: Computer, app: Window, account = DEMO_ACCOUNTS.owner) {
    await trySignIn(computer, app, account);
    await app.waitFor(account.email, "header");
  }

  /** On the form for a new server. */
  async function connect(app: Window, name = "Galaxy") {
    await app.fill("Address", url);
    await app.fill("Name", name);
    await app.click("Connect");
    await app.waitFor("Sign in to Bursar");
  }

  /** From the app's first start to the owner's first page. */
  async function arrive(computer: Computer) {
    const app = await computer.openApp();
    await connect(app);
    await signIn(computer, app);
    return app;
  }

  return { ...shop, url, variables, traffic, stall, goOffline, trySignIn, signIn, connect, arrive };
}
