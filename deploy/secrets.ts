/** Which secrets an upload carries, and the file through which new keys reach the owner. */

import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseEnv } from "node:util";

import { Failure } from "./failure.ts";
import { asLines, freshKeys, KEY_NAMES } from "./keys.ts";
import type { Settings } from "./settings.ts";

export type Secrets = Record<string, string>;

export function readSecrets(file: string): Secrets {
  const entries = Object.entries(parseEnv(readFileSync(file, "utf8")));
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => !!entry[1]));
}

export const savedKeys = (file: string): Secrets => (existsSync(file) ? readSecrets(file) : {});

/**
 * The secrets to upload that are known already, and the names of the keys that are still wanted.
 * Nothing that the worker has is among either.
 */
export function planSecrets(settings: Settings, present: string[], supplied: Secrets) {
  checkNoSecretIsVariable(settings, [...present, ...Object.keys(supplied)]);
  const isWanted = (name: string) => !present.includes(name) && !(name in supplied);
  const unknown = signInSecrets(settings).filter(isWanted);
  if (unknown.length > 0) {
    throw new Failure(
      `The worker would not start without ${unknown.join(", ")}. ` +
        "Write NAME=value lines in a file, and pass it with --secrets.",
    );
  }
  const additions = Object.entries(supplied).filter(([name]) => !present.includes(name));
  return { additions: Object.fromEntries(additions), wanted: KEY_NAMES.filter(isWanted) };
}

export function checkNoSecretIsVariable({ variables }: Settings, secrets: string[]): void {
  const clash = [...KEY_NAMES, ...secrets].find((name) => name in variables);
  if (clash) {
    throw new Failure(
      `${clash} is a secret, which a variable would replace. Take it out of [vars].`,
    );
  }
}

function signInSecrets({ variables }: Settings): string[] {
  const { SIGN_IN_PROVIDERS: list } = variables;
  const names = typeof list === "string" ? (list.match(/[^,\s]+/g) ?? []) : [];
  return names
    .map((name) => `SIGN_IN_${name.toUpperCase()}_CLIENT_SECRET`)
    .filter((name) => !(name in variables));
}

/** Named for the database, so that two installs that are deployed from one folder share no key. */
export function keyFileOf({ file, worker }: Settings, databaseId: string): string {
  return path.join(path.dirname(file), `${worker}-${databaseId.slice(0, 8)}.keys`);
}

/**
 * Gives the named keys from `file`, first adding fresh ones for those that it lacks. They are on
 * disk before Cloudflare gets them, so a run that is cut off neither loses them nor makes others.
 */
export function obtainKeys(file: string, names: string[]): Secrets {
  const saved = savedKeys(file);
  const keys = Object.fromEntries(
    Object.entries({ ...freshKeys(), ...saved }).filter(([name]) => names.includes(name)),
  );
  if (names.every((name) => name in saved)) return keys;
  const partial = `${file}.partial`;
  rmSync(partial, { force: true });
  writeFileSync(partial, asLines({ ...saved, ...keys }), { mode: 0o600, flush: true });
  renameSync(partial, file);
  return keys;
}

/** Otherwise the owner could back up the file, and with it keys that the worker never had. */
export function checkAgainstKeyFile(file: string, additions: Secrets): void {
  const saved = savedKeys(file);
  const differs = ([name, value]: [string, string]) => name in saved && saved[name] !== value;
  if (Object.entries(additions).some(differs)) {
    throw new Failure(
      `${file}, from an earlier run, holds other keys than --secrets does. Move it away first.`,
    );
  }
}
