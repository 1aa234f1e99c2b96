/** The production bundle, unchanged, watched from outside. */

import { realTimeOf, setClock, waitFor } from "./clock.ts";
import { wasmMemoryBytes } from "./memory.ts";

import Worker, { type DurableObjectState, type ExecutionContext, Feed as RealFeed } from "#bundle";

import { EMAIL } from "../../../devkit/worker/email.ts";
import {
  type D1Database,
  gatherWrites,
  noUsage,
  observe,
  prepared,
  setFault,
  totals,
} from "./database.ts";
import { CLOCK_HEADER, type Command, CONTROL_PATH, USAGE_HEADER, type Usage } from "./protocol.ts";

export interface Env {
  DB: D1Database;
  /** Set by a test of an install that has no R2 bucket. */
  WITHOUT_FILES?: string;
  /** A test that sets this variable gets the e-mail binding in its place. */
  EMAIL?: string;
  CACHE: {
    list(): Promise<{ keys: { name: string }[] }>;
    delete(key: string): Promise<void>;
  };
}

let backgroundTasks = 0;

export default class WatchedWorker extends Worker {
  readonly #env: Env;
  readonly #usage: Usage;

  // workerd makes an instance for each request.
  constructor(context: ExecutionContext, env: Env) {
    const usage = noUsage();
    const files = env.WITHOUT_FILES ? { FILES: undefined } : {};
    const bindings = { ...env, ...files, DB: observe(env.DB, usage), ...(env.EMAIL && { EMAIL }) };
    super(trackBackgroundWork(context), bindings);
    this.#env = env;
    this.#usage = usage;
  }

  override async fetch(request: Request): Promise<Response> {
    const now = request.headers.get(CLOCK_HEADER);
    if (now !== null) setClock(Number(now));
    if (new URL(request.url).pathname === CONTROL_PATH) return control(request, this.#env);

    const answer = await super.fetch(request);
    if (answer.status === 101) return answer;
    const response = new Response(answer.body, answer);
    response.headers.set(USAGE_HEADER, JSON.stringify(this.#usage));
    return response;
  }
}

export class Feed extends RealFeed {
  constructor(state: DurableObjectState, env: Env) {
    // Alarms go by the real clock, for which the tests' time is long past.
    const setAlarm = state.storage.setAlarm.bind(state.storage);
    state.storage.setAlarm = (time) => setAlarm(realTimeOf(time));
    super(state, { ...env, DB: observe(env.DB, noUsage()) });
  }
}

function trackBackgroundWork(context: ExecutionContext): ExecutionContext {
  const waitUntil = context.waitUntil.bind(context);
  context.waitUntil = (work) => {
    backgroundTasks += 1;
    waitUntil(work.finally(() => (backgroundTasks -= 1)));
  };
  return context;
}

async function control(request: Request, env: Env): Promise<Response> {
  try {
    return Response.json((await obey((await request.json()) as Command, env)) ?? null);
  } catch (error) {
    return new Response(String(error), { status: 500 });
  }
}

async function obey(command: Command, { DB, CACHE }: Env): Promise<unknown> {
  switch (command.name) {
    case "sql": {
      const bound = command.statements.map(({ sql, params = [] }) =>
        DB.prepare(sql).bind(...params),
      );
      return (await DB.batch(bound)).map(({ results }) => results);
    }
    case "setFault":
      setFault(command.fault);
      return;
    case "gatherWrites":
      gatherWrites(command.count);
      return;
    case "clearCache":
      return Promise.all((await CACHE.list()).keys.map(({ name }) => CACHE.delete(name)));
    case "listPrepared":
      return [...prepared];
    case "measureMemory":
      return wasmMemoryBytes();
    case "settle":
      await waitFor(() => backgroundTasks === 0);
      console.log(command.marker);
      return totals;
  }
}
