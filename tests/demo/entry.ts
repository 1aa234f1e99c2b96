/** What `wrangler dev` loads: the production bundle, with its outbound calls sent to the simulators. */

import { shiftDate } from "./shifted-date.ts";

import Worker from "#bundle";

import { ORIGINAL_URL_HEADER, SHIFT_HEADER } from "./protocol.ts";

export * from "#bundle";

export default class DemoWorker extends Worker {
  override fetch(request: Request): Promise<Response> {
    const shift = request.headers.get(SHIFT_HEADER);
    if (shift !== null) shiftDate(Number(shift));
    return super.fetch(request);
  }
}

/** Given by wrangler's `--define`. */
declare const SIMULATORS_URL: string;

const realFetch = globalThis.fetch;

globalThis.fetch = (input, init) => {
  const original = new Request(input, init);
  const diverted = new Request(SIMULATORS_URL, original);
  diverted.headers.set(ORIGINAL_URL_HEADER, original.url);
  return realFetch(diverted);
};
