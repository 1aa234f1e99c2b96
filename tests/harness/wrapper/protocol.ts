/** How the harness in Node and the wrapper in workerd talk to each other. */

export const CONTROL_PATH = "/__harness";
export const LOAD_PATH = "/__harness/load";
/** Starts a line of the log that only shows how far the log has come. */
export const MARKER_PREFIX = "harness-marker-";
/** On a request: the time, in milliseconds, that the worker's clock shows from then on. */
export const CLOCK_HEADER = "x-harness-now";
/** On a response: the `Usage` of its request up to the answer, as JSON. */
export const USAGE_HEADER = "x-harness-usage";

export interface Load {
  /** A copy of the wrapper that has not been loaded before. */
  module: string;
  variables: Record<string, string>;
}

export type SqlValue = string | number | null;

export interface Statement {
  sql: string;
  params?: SqlValue[];
}

export interface Usage {
  roundTrips: number;
  rowsRead: number;
  rowsWritten: number;
}

export interface DatabaseFault {
  on: "read" | "write";
  /** Whether the call is lost on its way to D1, or its answer on the way back. */
  when: "before" | "after";
  /** How many such calls go through first. */
  skip: number;
  times: number;
  /** How many go through between one failure and the next, each in turn and then over again. */
  gaps?: number[];
}

export interface Totals extends Usage {
  /** How many calls the latest fault has failed. */
  faultsFired: number;
  /** How many writes the latest `gatherWrites` has held back. */
  writesGathered: number;
}

export type Command =
  | { name: "sql"; statements: Statement[] }
  | { name: "setFault"; fault: DatabaseFault | null }
  | { name: "gatherWrites"; count: number }
  | { name: "clearCache" }
  | { name: "listPrepared" }
  | { name: "measureMemory" }
  /** Waits for background work, logs `marker`, and answers with the `Totals`. */
  | { name: "settle"; marker: string };
