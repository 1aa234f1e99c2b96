/** Waits for a worker that was just uploaded to say that it is ready. */

import { setTimeout as sleep } from "node:timers/promises";

import type { Account } from "./cloudflare.ts";
import { Failure } from "./failure.ts";

const PAUSE_MS = 3000;

export async function awaitReadiness(account: Account, url: string, seconds: number) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const problem = await account.ask(`${url}/ready`).then(problemWith, (error: unknown) => {
      const cause = error instanceof Error ? (error.cause ?? error) : error;
      return `It cannot be reached (${String(cause)}). A new address can take some minutes.`;
    });
    if (problem === undefined) return;
    if (Date.now() + PAUSE_MS > deadline) {
      throw new Failure(`The worker is deployed, but not ready at ${url}/ready. ${problem}`);
    }
    await sleep(PAUSE_MS);
  }
}

function problemWith({ status, body }: { status: number; body: string }): string | undefined {
  const { ready, database, triggers, overdue_jobs } = parse(body) ?? {};
  if (ready === true) return undefined;
  if (ready !== false) return `The answer, ${status}, is not Bursar's. Check PUBLIC_URL.`;
  if (!database) return "D1 does not answer, or lacks a table or index of the migrations.";
  if (!triggers) return "D1 lacks a trigger of the migrations.";
  return `These jobs are overdue: ${String(overdue_jobs)}. A new cron can take 15 minutes to start.`;
}

function parse(body: string): Record<string, unknown> | null {
  try {
    return JSON.parse(body) as Record<string, unknown> | null;
  } catch {
    return null;
  }
}
