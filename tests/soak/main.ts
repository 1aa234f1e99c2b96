/** `cargo xtask soak`: runs the soak and prints what happened. */

import { parseArgs } from "node:util";

import { FULL, SHORT, soak } from "./index.ts";

const MEBIBYTE = 1 << 20;

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    short: { type: "boolean" },
    "without-reconciliation": { type: "boolean" },
  },
});
const size = values.short ? SHORT : FULL;
const startedAt = performance.now();
const seconds = () => Math.round((performance.now() - startedAt) / 1000);

let tenths = 0;
const { counts, memory, finalMemoryBytes, findings } = await soak(size, {
  seed: Number(values.seed),
  withoutReconciliation: values["without-reconciliation"],
  onProgress: (events) => {
    if (events < ((tenths + 1) * size.events) / 10) return;
    tenths = Math.floor((10 * events) / size.events);
    console.error(`${events} of ${size.events} events after ${seconds()} s`);
  },
});

const row = (figure: number | string, label: string) => {
  console.log(`${String(figure).padStart(8)}  ${label}`);
};
const mebibytes = (bytes: number) => (bytes / MEBIBYTE).toFixed(2);

console.log(`\nSeed ${values.seed}, ${seconds()} s`);
for (const [label, count] of Object.entries(counts).sort()) row(count, label);
console.log("\nWasm memory in MiB, with no restart");
for (const { events, bytes } of memory) row(mebibytes(bytes), `after ${events} events`);
row(mebibytes(finalMemoryBytes), "after reconciliation and the checks");

console.log(findings.length === 0 ? "\nNothing was lost." : `\n${findings.length} findings:`);
for (const finding of findings) console.log(finding);
process.exitCode = findings.length === 0 ? 0 : 1;
