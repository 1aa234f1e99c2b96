/** Every screen in both themes, through axe-core. `SCREENSHOTS=<folder>` also saves pictures. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { DEMO_ACCOUNTS, useHistory } from "./harness.ts";
import { inspect } from "./inspect.ts";
import { goTo } from "./steps.ts";
import { readTours } from "./tour.ts";

test("no screen has a serious violation, or scrolls sideways", async (t) => {
  const { open } = await useHistory(t);
  const tours = await readTours();
  const page = await open(DEMO_ACCOUNTS.owner);
  const sections = await page.locator("nav[aria-label=Main] a .title").allTextContents();
  const findings: string[] = [];

  // The sidebar leads, so that a new section is checked even before it has a tour.
  for (const section of sections) {
    await goTo(page, section);
    findings.push(...(await inspect(page, section.toLowerCase().replaceAll(" ", "-"))));
    for (const [name, step] of Object.entries(tours[section] ?? {})) {
      await step(page);
      findings.push(...(await inspect(page, name)));
      await page.keyboard.press("Escape");
    }
  }

  assert.deepEqual(
    Object.keys(tours).filter((section) => !sections.includes(section)),
    [],
  );
  assert.deepEqual(findings, []);
});

test("nor do the sign-in page, a refusal, a missing page and the offline state", async (t) => {
  const { open, visit } = await useHistory(t);
  const findings = await inspect(await visit("/admin/sign-in?error=forbidden"), "sign-in");

  const page = await open(DEMO_ACCOUNTS.support, "/admin/audit");
  findings.push(...(await inspect(page, "forbidden")));
  await page.goto("/admin/nowhere");
  findings.push(...(await inspect(page, "not-found")));
  await page.context().setOffline(true);
  await goTo(page, "Payments");
  findings.push(...(await inspect(page, "offline")));

  assert.deepEqual(findings, []);
});
