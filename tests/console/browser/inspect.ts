/** Checks how one screen looks, in both themes and at the smallest window size. */

import path from "node:path";

import axe from "axe-core";
import type { Page } from "playwright-core";

import { settled } from "./steps.ts";

type Theme = "dark" | "light";

const USUAL = { width: 1280, height: 800 };
const SMALLEST = { width: 900, height: 600 };

export const PHONE = { width: 360, height: 740 };

/** Gives what is wrong. With `SCREENSHOTS=<folder>` it also saves each view there. */
export async function inspect(
  page: Page,
  name: string,
  [usual, smallest] = [USUAL, SMALLEST],
): Promise<string[]> {
  const folder = process.env.SCREENSHOTS;
  const findings: string[] = [];
  await page.mouse.move(0, 0);
  await settled(page);

  async function checkLayout(theme: Theme, size: typeof USUAL) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme: theme });
    // The console sets its theme by script. Other pages follow the media query at once.
    await page.locator(`html[data-theme=${theme}], html:not([data-theme])`).waitFor();
    const view = `${name}-${theme}-${size.width}`;
    if (folder) await page.screenshot({ path: path.join(folder, `${view}.png`) });
    if (await page.evaluate(SCROLLS_SIDEWAYS)) findings.push(`${view} scrolls sideways`);
  }

  async function checkRules(theme: Theme, runOnly?: string[]) {
    const found = await seriousViolations(page, runOnly);
    findings.push(...found.map((violation) => `${name}, ${theme}: ${violation}`));
  }

  // In this order each view differs from the last in one way, and the page ends as it began.
  await checkLayout("dark", usual);
  // A theme changes only colours, so the other rules run once.
  await checkRules("dark", ["color-contrast", "link-in-text-block"]);
  await checkLayout("dark", smallest);
  await checkLayout("light", smallest);
  await checkLayout("light", usual);
  await checkRules("light");
  return findings;
}

const SCROLLS_SIDEWAYS = `[...document.querySelectorAll("html, main, dialog")]
  .some((box) => box.scrollWidth > box.clientWidth)`;

async function seriousViolations(page: Page, runOnly?: string[]): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const options: axe.RunOptions = { runOnly, resultTypes: ["violations"], preload: false };
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(${JSON.stringify(options)}).then((all) => all.violations)`,
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} at ${nodes.length} places, such as ${nodes[0]?.html ?? ""}`);
}
