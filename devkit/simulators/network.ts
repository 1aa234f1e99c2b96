/** The whole internet, as far as the worker can tell: simulated hosts, and faults on the way. */

export type Handler = (request: Request) => Response | Promise<Response>;

/** Stands in for a host, and may pass the request on to it. */
export type Interceptor = (request: Request, host: Handler) => Response | Promise<Response>;

export interface Call {
  method: string;
  url: string;
}

export interface Exchange extends Call {
  sent: string;
  status: number;
  received: string;
}

interface Fault {
  url: RegExp;
  handler: Interceptor;
  remaining: number;
}

export class Network {
  /** Every call so far, in order. */
  readonly calls: Call[] = [];
  /** Calls for an origin that nothing serves. The harness fails a test that made one. */
  readonly strayCalls: Call[] = [];
  readonly #origins = new Map<string, Handler>();
  readonly #faults = new Set<Fault>();
  #anyOtherHost: Handler | undefined;

  /** For input that names hosts at random. Calls to them then no longer count as stray. */
  serveAllOthers(handler: Handler): void {
    this.#anyOtherHost = handler;
  }

  serve(origin: string, handler: Handler): void {
    this.#origins.set(origin, handler);
  }

  /** Answers calls that match `url` in place of their host. Returns a function that ends this. */
  intercept(url: RegExp, handler: Interceptor, { times = Infinity } = {}): () => void {
    const fault = { url, handler, remaining: times };
    this.#faults.add(fault);
    return () => this.#faults.delete(fault);
  }

  /** Lets the host act on a call, then loses its answer on the way back. */
  loseAnswer(url: RegExp, { times = 1 } = {}): () => void {
    return this.intercept(url, faults.lostAnswer, { times });
  }

  /** From now on, keeps what each call sent and what its host answered. */
  record(): Exchange[] {
    const exchanges: Exchange[] = [];
    for (const [origin, host] of this.#origins) {
      this.serve(origin, async (request) => {
        const { method, url } = request;
        const sent = await request.clone().text();
        const response = await host(request);
        const received = await response.clone().text();
        exchanges.push({ method, url, sent, status: response.status, received });
        return response;
      });
    }
    return exchanges;
  }

  callsTo(url: RegExp): Call[] {
    return this.calls.filter((call) => url.test(call.url));
  }

  async answer(request: Request): Promise<Response> {
    const call = { method: request.method, url: request.url };
    this.calls.push(call);

    const host = this.#origins.get(new URL(request.url).origin) ?? this.#anyOtherHost;
    if (!host) {
      this.strayCalls.push(call);
      return new Response(`No simulator serves ${request.url}`, { status: 502 });
    }
    const fault = [...this.#faults].find((each) => each.remaining > 0 && each.url.test(call.url));
    if (!fault) return host(request);
    fault.remaining -= 1;
    return fault.handler(request, host);
  }
}

/** Ready-made handlers for `Network.intercept`. */
export const faults = {
  status: (status: number) => () => new Response("Simulated fault", { status }),
  rateLimited: () =>
    Response.json({ name: "RATE_LIMIT_REACHED" }, { status: 429, headers: { "retry-after": "1" } }),
  lostAnswer: async (request: Request, host: Handler) => {
    await host(request);
    return new Response("Gateway time-out", { status: 504 });
  },
  redirect: (location: string) => () => new Response(null, { status: 302, headers: { location } }),
  maintenancePage: () =>
    new Response("<html>Back soon</html>", { headers: { "content-type": "text/html" } }),
};
