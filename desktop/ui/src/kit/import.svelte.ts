/** Sends a file to an import a few rows at a time, and gathers what it says of each. */

import { Action } from "../api/action.svelte.ts";
import { context } from "../api/context.svelte.ts";
import type { Query, Schemas } from "../api/types.ts";

export interface Import {
  operation: "subscription.import" | "player.import";
  rowsACall: number;
}

type Report = Schemas["SubscriptionImport"] | Schemas["PlayerImport"];
export type Row = Report["rows"][number];

/** As bytes, since it is the server that works out the encoding. */
export async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export class ImportRun {
  rows = $state.raw<Row[]>([]);
  total = $state(0);
  warnings = $state.raw<string[]>([]);
  isRunning = $state(false);
  isFinished = $state(false);
  readonly isDry: boolean;
  readonly action = new Action({ quiet: true });
  #isStopped = false;
  readonly #route: Import;

  constructor(route: Import, { isDry }: { isDry: boolean }) {
    this.#route = route;
    this.isDry = isDry;
  }

  /** How many rows change something. */
  get changes(): number {
    return (
      this.rows.length - this.withOutcome("unchanged").length - this.withOutcome("error").length
    );
  }

  withOutcome(outcome: Row["outcome"]): Row[] {
    return this.rows.filter((row) => row.outcome === outcome);
  }

  stop(): void {
    this.#isStopped = true;
  }

  async send(file: File): Promise<void> {
    this.isRunning = true;
    const body = await base64Of(file);
    let offset: number | null = 0;
    while (offset !== null && !this.#isStopped) {
      const query: Query<"subscription.import"> = {
        dry_run: this.isDry,
        base64: true,
        offset,
        limit: this.#route.rowsACall,
      };
      const page: Report | undefined = await this.action.run(this.#route.operation, {
        query,
        body,
      });
      if (!page) break;
      this.rows = [...this.rows, ...page.rows];
      ({ total_rows: this.total, warnings: this.warnings, next_offset: offset } = page);
    }
    this.isFinished = offset === null;
    this.isRunning = false;
    if (!this.isDry) context.invalidate();
  }
}
