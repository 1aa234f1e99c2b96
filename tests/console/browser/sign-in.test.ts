import assert from "node:assert/strict";
import { test } from "node:test";

import { startDemo } from "../../demo/stack.ts";
import { ADMIN } from "../../harness/shop.ts";
import { MINUTE } from "../../simulators/clock.ts";
import {
  button,
  DEMO_ACCOUNTS,
  dialog,
  goTo,
  press,
  search,
  see,
  settled,
  signIn,
  submit,
  useConsole,
} from "./harness.ts";

const demo = await startDemo();
const { open, visit } = await useConsole(demo);
const { owner, support, stranger } = DEMO_ACCOUNTS;

const entriesFor = (action: string) => demo.master.list(`${ADMIN}/audit`, { action });

test("pages and files come with security headers, and only files are cached", async () => {
  const page = await demo.anonymous.get("/admin/audit");
  assert.equal(page.status, 200);
  assert.match(
    page.headers.get("content-security-policy") ?? "",
    /^default-src 'none'; script-src 'self';/,
  );
  assert.equal(page.headers.get("x-frame-options"), "DENY");
  assert.equal(page.headers.get("cache-control"), "no-cache");

  const script = await demo.anonymous.get(
    /src="([^"]+\.js)"/.exec(page.text)?.[1] ?? assert.fail(page.text),
  );
  assert.match(script.headers.get("cache-control") ?? "", /immutable/);
  assert.equal((await demo.anonymous.get("/admin/assets/gone.js")).status, 404);
  assert.equal((await demo.anonymous.get("/index.html")).status, 404);
});

test("without a session there is only the sign-in page, which leads back to the link", async (t) => {
  const page = await visit(t, "/admin/webhooks?status=held");
  await see(page, "Sign in to Bursar");
  assert.equal(await page.getByRole("navigation").count(), 0);
  assert.equal(await page.getByText("SANDBOX").count(), 0);

  await signIn(page, support);
  await page.getByRole("heading", { name: "Webhook log" }).waitFor();
  assert.equal(page.url(), `${demo.url}/admin/webhooks?status=held`);
  assert.match(await page.evaluate<string>("document.cookie"), /^bursar_csrf=\w+$/);

  await press(page, "Sign out");
  await see(page, "Sign in to Bursar");
  assert.equal((await page.request.get("/api/v1/auth/me")).status(), 401);
});

test("someone who is not on the allowlist is told so", async (t) => {
  const page = await visit(t, "/admin");
  await signIn(page, stranger);
  await see(page, "Ask an administrator to add it to the allowlist");
});

test("an expired token is refreshed once, unnoticed", async (t) => {
  const page = await open(t, owner, "/admin/brands");
  await settled(page);
  const refreshes: number[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith("/auth/refresh")) refreshes.push(response.status());
  });
  t.after(() => demo.shiftClock(0));
  await demo.shiftClock(16 * MINUTE);

  // This page makes two requests at once.
  await goTo(page, "Products and plans");
  await see(page, "regional_owner");
  assert.deepEqual(refreshes, [200]);
});

test("an ended session goes to sign-in, and comes back to the same page", async (t) => {
  const page = await open(t, support, "/admin/payments");
  const { id } = (await (await page.request.get("/api/v1/auth/me")).json()) as { id: string };
  assert.equal((await demo.master.post(`/api/v1/users/${id}/sign-out`)).status, 200);

  // Nothing is clicked: the feed closes, and that is how the page finds out.
  await see(page, "Your session has ended");
  await signIn(page, support);
  await page.getByRole("heading", { name: "Payments" }).waitFor();
});

test("a refusal shows in place, and a button that may not be used names its scope", async (t) => {
  const page = await open(t, support, "/admin/audit");
  await see(page.getByRole("main"), "It needs the scope admin.audit.view");

  await goTo(page, "Products and plans");
  await button(page, "New product").focus();
  await see(page.getByRole("tooltip"), "This needs the scope products:write.");
  await page.keyboard.press("Enter");
  assert.equal(await dialog(page).count(), 0);
});

test("a page that could not be loaded loads when the connection is back", async (t) => {
  const page = await open(t, owner, "/admin/brands");
  await page.context().setOffline(true);
  await goTo(page, "Products and plans");
  await see(page, "Bursar cannot be reached");
  await page.context().setOffline(false);
  await see(page, "regional_owner");
});

test("a double click acts once", async (t) => {
  const page = await open(t, owner, "/admin/keys");
  await press(page, "New key");
  await dialog(page).getByLabel("Name").fill("Twice");
  await button(page, "Create key").dblclick();
  await see(page, "It will not be shown again");
  assert.equal((await entriesFor("key.create")).length, 1);
});

test("a retry after a lost answer acts once, and gets that answer", async (t) => {
  const page = await open(t, owner, "/admin/brands");
  await page.route(
    `**${ADMIN}/brands`,
    async (route) => {
      assert.equal((await route.fetch()).status(), 201);
      await route.abort();
    },
    { times: 1 },
  );
  await press(page, "New brand");
  await submit(page, "Create brand", { Name: "Second", Code: "second" });
  await see(dialog(page), "It is safe to try again");

  await submit(page, "Create brand");
  await see(page, "The brand was created.");
  assert.equal((await entriesFor("brand.create")).length, 1);
});

test("names are shown as text", async (t) => {
  const name = `<img src=x onerror="document.title='run'"><b>bold</b>`;
  await demo.master.create(`${ADMIN}/players`, { id: "a/b?c#d", name });
  const page = await open(t, support);
  await search(page, "a/b");
  await page.getByRole("heading", { name, exact: true }).waitFor();
  assert.equal(await page.locator("main img, main b").count(), 0);
});

test("the chosen theme outlasts a reload", async (t) => {
  const page = await open(t, support);
  await press(page, "Use the dark theme");
  await page.reload();
  await button(page, "Use the light theme").waitFor();
  assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
});
