/** Loaded ahead of the deploy script, so that its calls to the worker reach the simulator. */

const realFetch = globalThis.fetch;

globalThis.fetch = (input, init) => {
  const { hostname, pathname } = new URL(new Request(input).url);
  if (hostname !== "bursar.simulated.workers.dev") throw new Error(`${hostname} is not simulated`);
  return realFetch(new URL(`/worker${pathname}`, process.env.CLOUDFLARE_API_BASE_URL), init);
};
