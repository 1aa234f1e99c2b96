/** The native verifier, which shared/benches/verify_audit.rs times. */

import { execFileSync } from "node:child_process";

import { ROOT } from "../harness/project.ts";
import type { Figure } from "./figures.ts";

interface Measured {
  entries_per_second: number;
  peak_heap_bytes: number;
}

export function audit(): Figure[] {
  const output = execFileSync(
    "cargo",
    "bench --locked -p bursar-shared --bench verify_audit".split(" "),
    {
      cwd: ROOT,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  const logs = JSON.parse(output) as Record<"long" | "short" | "all_signed", Measured>;
  return [
    {
      key: "audit_entries_per_second",
      value: logs.long.entries_per_second,
      label: "Audit entries verified a second, with a checkpoint for each 500",
      atLeast: 200_000,
    },
    {
      key: "audit_entries_per_second_all_signed",
      value: logs.all_signed.entries_per_second,
      label: "The same, with a checkpoint for each entry",
      atLeast: 200_000,
    },
    {
      key: "audit_memory_growth",
      value: logs.long.peak_heap_bytes / logs.short.peak_heap_bytes,
      label: `Peak heap at 1,000,000 entries (${logs.long.peak_heap_bytes} bytes), over a tenth of them`,
      atMost: 1.01,
    },
  ];
}
