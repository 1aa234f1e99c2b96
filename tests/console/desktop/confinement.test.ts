import assert from "node:assert/strict";
import { test } from "node:test";

import { MINUTE } from "../../simulators/clock.ts";
import { Computer } from "./harness/computer.ts";
import { startSite } from "./harness/site.ts";

test("the page is confined", async (t) => {
  const computer = await Computer.start(t);
  const site = await startSite(t);
  const app = await site.arrive(computer);
  const server = site.url;

  /** The command's answer or its refusal, as JSON. */
  const invoke = (name: string, input: object) =>
    app.run<string>(
      "return __TAURI_INTERNALS__.invoke(...arguments).then(JSON.stringify, JSON.stringify)",
      name,
      input,
    );

  await t.test("no token is in any answer, or anywhere that it keeps things", async () => {
    // So that the first of these has a refresh behind it.
    site.bursar.clock.advance(20 * MINUTE);
    const me = await invoke("request", {
      server,
      request: { method: "GET", path: "/api/v1/auth/me" },
    });
    assert.match(me, /owner@example.com/);
    const seen = [
      me,
      await invoke("list_servers", {}),
      await invoke("has_keyring", { server }),
      await app.run<string>(`return JSON.stringify([
        localStorage, sessionStorage, document.cookie, location.href,
        document.documentElement.outerHTML, performance.getEntries(),
      ])`),
    ].join();
    assert.equal(site.traffic.tokens.length, 4);
    for (const token of site.traffic.tokens) assert.ok(!seen.includes(token));
  });

  await t.test("it cannot ask for the routes that hand out tokens", async () => {
    for (const path of [
      "/api/v1/auth/refresh?from=page",
      "/api/v1/auth/token?from=page",
      "/api/v1/admin/%2e%2e/auth/refresh?from=page",
    ]) {
      const request = { method: "POST", path, body: "{}" };
      assert.match(await invoke("request", { server, request }), /path_refused/);
      const download = { path, fileName: "tokens" };
      assert.match(await invoke("save_export", { server, request: download }), /path_refused/);
    }
  });

  await t.test("or for a server that is not the chosen one", async () => {
    const request = { method: "GET", path: "/api/v1/status?from=page" };
    const alias = server.replace("127.0.0.1", "localhost");
    assert.match(await invoke("request", { server: alias, request }), /wrong_server/);
  });

  await t.test("it has none of Tauri's own commands", async () => {
    for (const name of ["dialog|open", "window|close", "webview|create_webview", "event|emit"]) {
      assert.match(await invoke(`plugin:${name}`, {}), /not allowed/);
    }
  });

  await t.test("it cannot run a script of its own making, fetch, or leave", async () => {
    const violated = await app.run<string[]>(
      `const violated = [];
       const reported = new Promise((resolve) => {
         document.addEventListener("securitypolicyviolation", (event) => {
           if (violated.push(event.effectiveDirective) === 3) resolve(violated.sort());
         });
       });
       document.body.append(Object.assign(document.createElement("script"), { text: "1" }));
       new Image().src = arguments[0];
       fetch(arguments[0]).catch(() => {});
       return reported;`,
      `${server}/health?from=page`,
    );
    assert.deepEqual(violated, ["connect-src", "img-src", "script-src-elem"]);

    await app.run("location.href = arguments[0]", `${server}/health?from=page`);
    await app.click("Operators");
    await app.waitFor("Operators", "h1");
  });

  assert.deepEqual(
    site.traffic.paths.filter((path) => path.includes("from=page")),
    [],
  );
});
