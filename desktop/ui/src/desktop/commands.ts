/** The commands of the Rust side, which are all that the page can reach. See desktop/src/shell. */

import { type Channel, invoke } from "@tauri-apps/api/core";

import {
  type ApiRequest,
  type ApiResponse,
  type Counts,
  type ExportRequest,
  type ExportResult,
  OfflineError,
} from "../host/host.ts";

export interface Profile {
  name: string;
  address: string;
}

export interface Profiles {
  profiles: Profile[];
  chosen: string | null;
}

export interface Checkpoint {
  seq: number;
  hash: string;
  time: string;
}

export interface WitnessStatus {
  kept: Checkpoint | null;
  acceptedThrough: number | null;
  checkedAt: string | null;
  fullyVerifiedAt: string | null;
  pinnedKeys: string[];
  offeredKeys: string[];
  warning: { message: string; raisedAt: string; newKey: string | null } | null;
  settled: { message: string; reason: string; settledAt: string }[];
  obstacle: { code: string; message: string } | null;
  file: string;
}

export interface Progress {
  done: number;
  total: number;
}

export type Comparison = "matches" | "ends_earlier" | "starts_later" | "nothing_kept";

interface Altered {
  verdict: "altered";
  message: string;
}

export type Verdict = { verdict: "sound"; entries: number } | Altered;

export type FileVerdict =
  { verdict: "sound"; entries: number; latest: Checkpoint; comparison: Comparison } | Altered;

type None = Record<string, never>;

interface At {
  server: string;
}

/** Each takes the first and gives the second. */
interface Commands {
  list_servers: [None, Profiles];
  add_server: [{ name: string; address: string }, null];
  choose_server: [At, null];
  remove_server: [At, null];
  request: [At & { request: ApiRequest }, ApiResponse];
  save_export: [At & { request: ExportRequest }, ExportResult];
  save_text: [{ fileName: string; text: string }, ExportResult];
  listen: [At & { brandId: number; onCounts: Channel<Counts> }, null];
  sign_in: [At & { provider: string }, null];
  cancel_sign_in: [None, null];
  sign_out: [At, null];
  has_keyring: [At, boolean];
  watch_witness: [At & { onStatus: Channel<WitnessStatus> }, null];
  verify_log: [At & { onProgress: Channel<Progress> }, Verdict];
  verify_file: [Partial<At> & { onProgress: Channel<Progress> }, FileVerdict];
  cancel_verification: [None, null];
  trust_key: [At & { fingerprint: string }, null];
  accept_log: [At & { reason: string }, null];
}

/** The codes are those of desktop/src/error.rs. */
export class CommandError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }

  static of(error: unknown): CommandError {
    if (error instanceof CommandError) return error;
    if (error instanceof OfflineError) return new CommandError("offline", error.message);
    // Tauri's own refusals are plain text.
    if (typeof error !== "object" || error === null) {
      return new CommandError("internal", String(error));
    }
    const { code = "internal", message = "" } = error as Partial<CommandError>;
    return new CommandError(code, message);
  }
}

export async function command<Name extends keyof Commands>(
  name: Name,
  input: Commands[Name][0],
): Promise<Commands[Name][1]> {
  try {
    return await invoke(name, { ...input });
  } catch (thrown) {
    const error = CommandError.of(thrown);
    throw error.code === "offline" ? new OfflineError(error.message) : error;
  }
}
