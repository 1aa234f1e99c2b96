/**
 * What each module tells the tests that span all of them: those of access, brands, the audit log,
 * erasure, export and encryption. It is the default export of `samples.ts` in the module's folder.
 */

import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";

import type { Answer, Api } from "../harness/api.ts";
import type { Office } from "../harness/office.ts";
import type { Stage } from "./access/stage.ts";

export interface Sample {
  /** Values for the path's parameters, where the standing ones will not do. */
  path?: Record<string, string>;
  query?: Record<string, string>;
  body?: object;
  /** A body that is not JSON. */
  file?: Buffer;
}

/** It is called anew for each request that must succeed, so it can make what that uses up. */
export type MakeSample = (stage: Stage) => Sample | Promise<Sample>;

/** Routes are named by their action, such as `content.create`. */
export interface Samples {
  /** A request that succeeds, for each route that needs a credential. A plain GET needs none. */
  requests?: Record<string, MakeSample>;
  /** Makes the value that a path's parameter has unless a request gives its own. */
  standing?: Record<string, (stage: Stage) => string | Promise<string>>;
  /** The reads that are audited, as mutations are. */
  auditedReads?: string[];
  /** The POSTs that only read, and so are not. */
  postedReads?: string[];
  /** The paths that need no credential. */
  publicPaths?: string[];
  /** Gives a second brand a row in each of the module's lists. `player` is of that brand. */
  fillBrand?: (api: Api, player: string) => Promise<unknown>;
  personalData?: PersonalData;
  /** Stores a value in each encrypted column, and gives the paths under /admin that decrypt them. */
  encrypted?: (api: Api, player: string) => Promise<string[]>;

  /** Whether the review queue gets an action, where its scope and name would say otherwise. */
  reviewed?: Record<string, boolean>;
  /** Routes that only a player who has signed in at the account page can succeed at. */
  forPlayersOnly?: string[];
  /** Routes whose sample hands out a key of the role `app`, so the caller needs its scopes too. */
  issuesAppKey?: string[];
  /** Routes whose scope is enough only for a key in a sandbox. */
  masterOutsideSandbox?: string[];
  /** Routes that work only while no sign-in provider is configured. Their own tests try their rule. */
  withoutSignIn?: string[];
  /** Routes that do not parse the body as a request of the API's, such as those that a provider calls. */
  callbacks?: Record<string, Callback>;
}

export interface PersonalData {
  /** Stores something of each kind about the player, with `mark` in whatever is personal. */
  store: (subject: Subject) => Promise<unknown>;
  /** The tables that then hold the mark. After erasure none may. */
  tables: string[];
  /** How many lines of each type that adds to the player's export. */
  exported?: Record<string, number>;
}

export interface Subject {
  office: Office;
  player: string;
  mark: string;
  /** A player whose data must stay, and must not be exported. */
  other: string;
}

export interface Callback {
  /** Needed if the path has parameters. */
  url?: (stage: Stage) => string | Promise<string>;
  /** Checks the answer to a body that is nested too deeply. */
  expectTooDeep: (answer: Answer) => unknown;
}

const files = readdirSync(import.meta.dirname)
  .sort()
  .map((folder) => new URL(`${folder}/samples.ts`, import.meta.url))
  .filter((file) => existsSync(file));
const modules = await Promise.all(
  files.map(async ({ href }) => ((await import(href)) as { default: Samples }).default),
);

function all<Part extends keyof Samples>(part: Part): NonNullable<Samples[Part]>[] {
  return modules.map((it) => it[part]).filter((it) => it !== undefined);
}

function merged<T>(records: Record<string, T>[]): Record<string, T> {
  const entries = records.flatMap((it) => Object.entries(it));
  const repeated = entries.map(([key]) => key).filter((key, at, keys) => keys.indexOf(key) < at);
  assert.deepEqual(repeated, [], "two modules' samples have the same name");
  return Object.fromEntries(entries);
}

export const REQUESTS = merged(all("requests"));
export const STANDING = merged(all("standing"));
const AUDITED_READS = all("auditedReads").flat();
const POSTED_READS = all("postedReads").flat();
export const isAudited = ({ id, method }: { id: string; method: string }): boolean =>
  method === "GET" ? AUDITED_READS.includes(id) : !POSTED_READS.includes(id);
export const PUBLIC_PATHS = all("publicPaths").flat();
export const BRAND_FILLERS = all("fillBrand");
export const PERSONAL_DATA = all("personalData");
export const ENCRYPTED = all("encrypted");
export const REVIEWED = merged(all("reviewed"));
export const FOR_PLAYERS_ONLY = all("forPlayersOnly").flat();
export const ISSUES_APP_KEY = all("issuesAppKey").flat();
export const MASTER_OUTSIDE_SANDBOX = all("masterOutsideSandbox").flat();
export const CALLBACKS = merged(all("callbacks"));
export const WITHOUT_SIGN_IN = all("withoutSignIn").flat();
