/** What `wrangler dev` loads: the production bundle, with its outbound calls sent to the simulators. */

import { ORIGINAL_URL_HEADER } from "./protocol.ts";

export * from "#bundle";
export { default } from "#bundle";

/** Given by wrangler's `--define`. */
declare const SIMULATORS_URL: string;

const realFetch = globalThis.fetch;

globalThis.fetch = (input, init) => {
  const original = new Request(input, init);
  const diverted = new Request(SIMULATORS_URL, original);
  diverted.headers.set(ORIGINAL_URL_HEADER, original.url);
  return realFetch(diverted);
};
