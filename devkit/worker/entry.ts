/** What workerd loads: the production bundle, with a clock that can be moved and a mailbox. */

import { shiftDate } from "./shifted-date.ts";

import Worker, { type ExecutionContext } from "#bundle";

import { EMAIL } from "./email.ts";
import { SETTLE_PATH, SHIFT_HEADER, UNREACHED_HEADER } from "./protocol.ts";

export * from "#bundle";

let backgroundTasks = 0;

export default class WrappedWorker extends Worker {
  constructor(context: ExecutionContext, env: object) {
    const waitUntil = context.waitUntil.bind(context);
    context.waitUntil = (work) => {
      backgroundTasks += 1;
      waitUntil(work.finally(() => (backgroundTasks -= 1)));
    };
    super(context, { ...env, EMAIL });
  }

  override async fetch(request: Request): Promise<Response> {
    const shift = request.headers.get(SHIFT_HEADER);
    if (shift !== null) shiftDate(Number(shift));
    if (new URL(request.url).pathname !== SETTLE_PATH) return super.fetch(request);
    // One request cannot await another's promises.
    while (backgroundTasks > 0) await new Promise((resolve) => setTimeout(resolve, 5));
    return new Response();
  }
}

const realFetch = globalThis.fetch;

globalThis.fetch = async (input, init) => {
  const response = await realFetch(input, init);
  if (response.headers.has(UNREACHED_HEADER)) throw new Error(await response.text());
  return response;
};
