/** The worker under test, as the SDK takes a service binding. */

import type { Api } from "./api.ts";

export function bindingTo(api: Api) {
  return {
    async fetch(request: Request): Promise<Response> {
      const { pathname, search } = new URL(request.url);
      const { method } = request;
      const headers = Object.fromEntries(request.headers);
      const answer = await api.send(pathname + search, {
        method,
        headers,
        body: (await request.text()) || undefined,
      });
      return new Response(answer.text, answer);
    },
  };
}
