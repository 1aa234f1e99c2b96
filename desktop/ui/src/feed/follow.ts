/** Stays connected to the live feed. */

import { call } from "../api/client.ts";
import { Problem } from "../api/problem.ts";
import { host } from "../host/current.ts";
import type { Counts } from "../host/host.ts";
import { session } from "../shell/session.svelte.ts";

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 30_000;

interface Listener {
  setCounts(counts: Counts): void;
  /** Whether a socket is delivering them. */
  isLive: boolean;
}

/** Gives the function that stops it. */
export function followFeed(brandId: number, listener: Listener): () => void {
  const stopper = new AbortController();
  const isStopped = () => stopper.signal.aborted;
  let pause = FIRST_PAUSE_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function listen() {
    // A socket cannot refresh an expired token or tell of an ended session, and a request does both.
    // Where a proxy lets no socket through, this also makes the retries into polling.
    const counts = await call("feed.view", {}, { background: true });
    if (isStopped()) return;
    listener.setCounts(counts);
    const onCounts = (pushed: Counts) => {
      if (isStopped()) return;
      listener.isLive = true;
      listener.setCounts(pushed);
    };
    await host.listen(brandId, onCounts, stopper.signal);
  }

  async function connect() {
    const began = Date.now();
    await listen().catch((error: unknown) => {
      // They may have lost a scope, or this brand.
      if (["forbidden", "not_found"].includes(Problem.of(error).code)) void session.load();
    });
    if (isStopped()) return;
    // Only a socket that lasted counts, so one that is dropped at once cannot exhaust the limit.
    if (listener.isLive && Date.now() - began > LONGEST_PAUSE_MS) pause = FIRST_PAUSE_MS;
    listener.isLive = false;
    // Spread out, since a deploy closes everyone's socket at the same moment.
    timer = setTimeout(() => void connect(), pause * (0.5 + Math.random() / 2));
    pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  }

  void connect();
  return () => {
    stopper.abort();
    clearTimeout(timer);
    listener.isLive = false;
  };
}
