import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";

import { DEMO_ACCOUNTS } from "../../../devkit/demo/operators.ts";
import { Computer } from "./harness/computer.ts";
import { startSite } from "./harness/site.ts";
import { eventually } from "./harness/webdriver.ts";

const DATA = ".local/share/app.bursar.console";

test("each server has its own session, and the last one is remembered", async (t) => {
  const computer = await Computer.start(t);
  const [live, staging] = [await startSite(t), await startSite(t)];
  let app = await live.arrive(computer);

  await app.click("Change server");
  await app.click("Add a server");
  await app.fill("Address", "http://pay.example.com");
  await app.click("Connect");
  await app.waitFor("must use HTTPS");
  await staging.connect(app, "Staging");

  await app.click("Change server: Staging");
  await app.click("Galaxy");
  await app.waitFor(DEMO_ACCOUNTS.owner.email, "header");

  app = await computer.openApp();
  await app.click("Change server: Galaxy");
  await app.click("Remove Galaxy");
  await app.click("Remove server");
  await eventually(async () => {
    assert.doesNotMatch(await app.text(), /Galaxy/);
  });
  await app.click("Staging");
  await app.waitFor("Sign in to Bursar");

  await t.test("a damaged list is reported, and not written over", async () => {
    const file = path.join(computer.home, DATA, "servers.json");
    const sound = await readFile(file, "utf8");
    await writeFile(file, sound.slice(0, 30));
    app = await computer.openApp();
    await app.waitFor(`${file} is damaged`);
    assert.equal(await readFile(file, "utf8"), sound.slice(0, 30));

    await writeFile(file, sound);
    await app.click("Try again");
    await app.waitFor("Sign in to Bursar");
  });
});

test("the window opens as large as it was left", async (t) => {
  const computer = await Computer.start(t);
  let app = await computer.openApp();
  const expectSize = (size: number[]) =>
    eventually(async () => {
      assert.deepEqual(await app.run("return [innerWidth, innerHeight]"), size);
    });
  await expectSize([1280, 800]);

  const window = await computer.findWindow("Bursar");
  await computer.xdotool("windowsize", window, "1000", "700");
  await expectSize([1000, 700]);
  await eventually(async () => {
    // The operator turns to another window, and later shuts the computer down.
    await computer.xdotool("windowmap", "--sync", window, "windowfocus", "--sync", window);
    await computer.xdotool("windowunmap", "--sync", window);
    assert.notDeepEqual(await computer.filesHolding(['"width": 1000']), []);
  });

  app = await computer.openApp();
  await expectSize([1000, 700]);
});
