/** The archive under plain `wrangler dev`, with the installed desktop app as its console. */

import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { test, type TestContext } from "node:test";
import { parseEnv } from "node:util";

import { asLines } from "../../deploy/keys.ts";
import { Computer } from "../console/desktop/harness/computer.ts";
import { eventually } from "../console/desktop/harness/webdriver.ts";
import { freePort, HOST } from "../../devkit/loopback.ts";
import { DEMO_ACCOUNTS, enrolDemoOperators } from "../../devkit/demo/operators.ts";
import { Api } from "../harness/api.ts";
import { Browser, redirectOf } from "../harness/browser.ts";
import { ADMIN, CITIZEN, Endpoint, PRODUCT } from "../harness/shop.ts";
import type { Entitlement } from "../harness/types.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import { ShiftedClock } from "../simulators/clock.ts";
import { Network } from "../simulators/network.ts";
import { OpenIdProvider, providerSettings } from "../simulators/openid/index.ts";
import { installArchive } from "./archive.ts";

const { owner } = DEMO_ACCOUNTS;
const WRANGLER = "node_modules/wrangler/bin/wrangler.js";

/** Nothing wraps this worker, so its BTCPay has to be a real server. */
async function serveBtcPay(t: TestContext, network: Network, clock: ShiftedClock) {
  const port = await freePort();
  const btcpay = new BtcPay(network, clock, { url: `http://${HOST}:${port}` });
  const server = createServer((incoming, outgoing) => {
    void buffer(incoming).then(async (bytes) => {
      const { method, url = "" } = incoming;
      const headers = incoming.headers as Record<string, string>;
      const body = bytes.length > 0 ? bytes : null;
      const answer = await network.answer(new Request(btcpay.url + url, { method, headers, body }));
      outgoing
        .writeHead(answer.status, Object.fromEntries(answer.headers))
        .end(await answer.text());
    });
  });
  await once(server.listen(port, HOST), "listening");
  t.after(() => {
    server.close().closeAllConnections();
  });
  return btcpay;
}

test("the archive takes a payment, and the installed app signs in and shows it", async (t) => {
  const { folder, start, run } = await installArchive(t);
  const [network, clock, port] = [new Network(), new ShiftedClock(), await freePort()];
  const url = `http://${HOST}:${port}`;
  const openId = await OpenIdProvider.start(network, clock, { name: "demo", bursarUrl: url });
  t.after(() => openId.stop());

  const env = {
    HOME: path.dirname(folder),
    WRANGLER_HIDE_BANNER: "true",
    WRANGLER_SEND_METRICS: "false",
    CLOUDFLARE_CF_FETCH_ENABLED: "false",
  };
  const keys = await run(["deploy/new-keys.ts"], env);
  const variables = asLines({
    ENVIRONMENT: "development",
    FIRST_OPERATOR: owner.email,
    SIGN_IN_PROVIDERS: openId.name,
    ...providerSettings(openId.name, openId.issuer),
  });
  await writeFile(path.join(folder, ".dev.vars"), keys + variables);
  await run([WRANGLER, "d1", "migrations", "apply", "DB", "--local"], env);
  const ports = ["--port", String(port), "--inspector-port", String(await freePort())];
  const wrangler = start([WRANGLER, "dev", "--ip", HOST, ...ports], env);

  const anonymous = new Api((route, request) =>
    fetch(url + route, { ...request, duplex: "half", redirect: "manual" }),
  );
  const master = anonymous.as(parseEnv(keys).MASTER_KEY ?? "").with({ "x-brand-id": "1" });
  const newBrowser = () => new Browser({ url, anonymous }, openId);
  await eventually(() => anonymous.read("/ready")).catch(() => assert.fail(wrangler.output));

  await t.test("an invoice is paid, and the player is entitled", async () => {
    const btcpay = await serveBtcPay(t, network, clock);
    await master.create(`${ADMIN}/products`, PRODUCT);
    await master.create(`${ADMIN}/plans`, CITIZEN);
    const hook = await Endpoint.connect({ master, anonymous }, "btcpay", btcpay);
    const standing = async () => {
      const { active, tier } = await master.read<Entitlement>("/api/v1/entitlements/player-1");
      return { active, tier };
    };
    assert.deepEqual(await standing(), { active: false, tier: "free" });

    const metadata = { player: "player-1", plan: CITIZEN.code };
    await hook.send(btcpay.createInvoice({ price: CITIZEN.price, metadata }).settle());
    assert.deepEqual(await standing(), { active: true, tier: CITIZEN.tier });
  });

  await t.test("the console is served, and a browser signs in", async () => {
    const page = await anonymous.get("/admin");
    const [, script = ""] = /src="([^"]+\.js)"/.exec(page.text) ?? assert.fail(page.text);
    assert.match((await anonymous.get(script)).headers.get("content-type") ?? "", /javascript/);

    const { api } = await newBrowser().signIn(owner);
    assert.match((await api.get("/api/v1/auth/me")).text, new RegExp(owner.email));
    await enrolDemoOperators(master);
  });

  await t.test("the installed app signs in, and lists the payment", async (t) => {
    const computer = await Computer.start(t);
    const app = await computer.openApp();
    await app.fill("Address", url);
    await app.fill("Name", "Galaxy");
    await app.click("Connect");
    await app.click("Continue with Demo");

    const browser = newBrowser();
    const provider = redirectOf(await browser.visit(new URL(await computer.openedAddress())));
    const loopback = redirectOf(await browser.visit(await browser.authorize(provider, owner)));
    assert.equal(loopback.hostname, HOST);
    await fetch(loopback);
    await app.waitFor(owner.email, "header");
    await app.click("Payments");
    await app.waitFor("player-1");
    await app.waitFor("5.00");
  });
});
