import assert from "node:assert/strict";
import { test } from "node:test";

import { DEMO_ACCOUNTS } from "../../../devkit/demo/operators.ts";
import { DAY, MINUTE } from "../../simulators/clock.ts";
import { Computer } from "./harness/computer.ts";
import { startSite } from "./harness/site.ts";
import { eventually } from "./harness/webdriver.ts";

const { owner, stranger } = DEMO_ACCOUNTS;
const NO_KEYRING = "No system keyring";
const REFRESH = "/api/v1/auth/refresh";

test("with a keyring, the session outlasts the app, until it is signed out of", async (t) => {
  const computer = await Computer.start(t, { keyring: true });
  const site = await startSite(t);
  await site.arrive(computer);

  let app = await computer.openApp();
  await app.waitFor(owner.email, "header");
  assert.ok(!(await app.text()).includes(NO_KEYRING));
  assert.equal(site.traffic.tokens.length, 4);
  assert.deepEqual(await computer.filesHolding(site.traffic.tokens), []);

  await app.click("Sign out");
  await app.waitFor("Sign in to Bursar");
  app = await computer.openApp();
  await app.waitFor("Sign in to Bursar");
  assert.equal(site.traffic.paths.filter((path) => path === REFRESH).length, 1);
});

test("a session without a keyring", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  let app = await computer.openApp();
  await site.connect(app);

  await t.test("is not given to a stranger", async () => {
    await site.trySignIn(computer, app, stranger);
    await app.waitFor(/allowlist/, "[role=alert]");
    assert.deepEqual(site.traffic.tokens, []);
  });

  await t.test("can be given up on, which closes the port", async () => {
    await app.click("Continue with Demo");
    const port = new URL(await computer.openedAddress()).searchParams.get("redirect_uri");
    assert.ok(port);
    assert.equal((await fetch(port)).status, 404);
    await app.click("Cancel");
    await eventually(() => assert.rejects(fetch(port)));
  });

  await t.test("refreshes unnoticed", async () => {
    await site.signIn(computer, app);
    site.bursar.clock.advance(20 * MINUTE);
    await app.click("Products and plans");
    await app.waitFor("galactic_citizen");
    assert.equal(site.traffic.paths.filter((path) => path === REFRESH).length, 1);
  });

  await t.test("ends at the sign-in page, which leads back to the same page", async () => {
    site.bursar.clock.advance(DAY);
    await app.click("Operators");
    await app.waitFor("Your session has ended");
    await site.signIn(computer, app);
    await app.waitFor("Operators", "h1");
  });

  await t.test("is written nowhere and goes with the app, which says so", async () => {
    await app.waitFor(NO_KEYRING);
    app = await computer.openApp();
    await app.waitFor("Sign in to Bursar");
    assert.deepEqual(await computer.filesHolding(site.traffic.tokens), []);
    assert.notDeepEqual(await computer.filesHolding([site.url]), []);
  });
});
