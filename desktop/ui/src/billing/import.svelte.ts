/** Sends a file to the import a few rows at a time, and gathers what it says of each. */

import { Action } from "../api/action.svelte.ts";
import { context } from "../api/context.svelte.ts";
import type { Query, Schemas } from "../api/types.ts";

/** Few enough for the calls that one request may make on Cloudflare's free plan. */
const ROWS_A_CALL = 10;

export class ImportRun {
  rows = $state.raw<Schemas["RowResult"][]>([]);
  total = $state(0);
  warnings = $state.raw<string[]>([]);
  isRunning = $state(false);
  isFinished = $state(false);
  readonly isDry: boolean;
  readonly action = new Action({ quiet: true });
  #isStopped = false;

  constructor({ isDry }: { isDry: boolean }) {
    this.isDry = isDry;
  }

  withOutcome(outcome: Schemas["RowOutcome"]): Schemas["RowResult"][] {
    return this.rows.filter((row) => row.outcome === outcome);
  }

  stop(): void {
    this.#isStopped = true;
  }

  async send(file: File): Promise<void> {
    this.isRunning = true;
    // As bytes, since it is the server that works out the encoding.
    const bytes = new Uint8Array(await file.arrayBuffer());
    const body = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    let offset: number | null = 0;
    while (offset !== null && !this.#isStopped) {
      const query: Query<"subscription.import"> = {
        dry_run: this.isDry,
        base64: true,
        offset,
        limit: ROWS_A_CALL,
      };
      const page: Schemas["SubscriptionImport"] | undefined = await this.action.run(
        "subscription.import",
        { query, body },
      );
      if (!page) break;
      this.rows = [...this.rows, ...page.rows];
      ({ total_rows: this.total, warnings: this.warnings, next_offset: offset } = page);
    }
    this.isFinished = offset === null;
    this.isRunning = false;
    if (!this.isDry) context.invalidate();
  }
}
