/** Replaces the worker's `Date`. Imported before the bundle, so that it never sees the real one. */

const RealDate = Date;
let now = Date.now();

globalThis.Date = new Proxy(Date, {
  construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now]) as Date,
  get: (target, key) => (key === "now" ? () => now : (Reflect.get(target, key) as unknown)),
});

export function setClock(time: number): void {
  now = time;
}

/** The real time that is as far ahead as this one is of the worker's clock. */
export function realTimeOf(time: Date | number): number {
  return RealDate.now() + Number(time) - now;
}

/** Polls, because workerd cancels a request that only awaits another request's promise. */
export async function waitFor(condition: () => boolean): Promise<void> {
  const pause = 5;
  for (let waited = 0; !condition(); waited += pause) {
    if (waited > 60_000) throw new Error(`The harness gave up on ${condition.toString()}`);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
