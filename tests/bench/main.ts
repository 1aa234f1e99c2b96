/** `cargo xtask bench`: runs the parts that are named, or all, and prints their figures. */

import { parseArgs } from "node:util";

import { audit } from "./audit.ts";
import { bundle } from "./bundle.ts";
import { costs } from "./costs.ts";
import { type Figure, rounded, toLine } from "./figures.ts";
import { imports } from "./imports.ts";
import { lists } from "./lists.ts";
import { memory } from "./memory.ts";
import { throughput } from "./throughput.ts";

const PARTS = { throughput, lists, audit, bundle, costs, imports, memory };

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" } },
  allowPositionals: true,
});

const figures: Figure[] = [];
for (const [name, measure] of Object.entries(PARTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.error(`==> Measuring ${name}`);
  const measured = await measure();
  figures.push(...measured);
  (values.json ? console.error : console.log)(measured.map(toLine).join("\n"));
}
if (values.json) {
  const entries = figures.map(({ key, value }) => [key, rounded(value)]);
  console.log(JSON.stringify(Object.fromEntries(entries), null, 2));
}
