/** A small router for the simulators' APIs. */

export interface Asked {
  /** What the pattern's `*` matched. */
  id: string;
  query: URLSearchParams;
  body: unknown;
}

export interface Route {
  pattern: RegExp;
  /** `undefined` when the thing that is asked for does not exist. */
  answer: (asked: Asked) => Response | undefined;
}

/** `line` is a method and a path, in which `*` stands for one segment. */
export function route(line: string, answer: Route["answer"]): Route {
  return { pattern: new RegExp(`^${line.replace("*", "([^/]+)")}$`), answer };
}

export async function dispatch(
  routes: Route[],
  request: Request,
  path = new URL(request.url).pathname,
): Promise<Response | undefined> {
  const text = await request.text();
  for (const { pattern, answer } of routes) {
    const match = pattern.exec(`${request.method} ${path}`);
    if (!match) continue;
    const body: unknown = text === "" ? undefined : JSON.parse(text);
    return answer({ id: match[1] ?? "", query: new URL(request.url).searchParams, body });
  }
  return undefined;
}
