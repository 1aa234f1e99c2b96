/** Sends requests as fast as they are answered. `node:http` takes far less of the machine than `fetch`. */

import { Agent, request } from "node:http";

import { millisecondsOf } from "./figures.ts";

const CONNECTIONS = 16;

export interface Call {
  path: string;
  headers: Record<string, string>;
  /** With one it is a POST. */
  body?: Buffer;
}

/** Each answer must be 200 and match `expected`, so that no worker can win by failing fast. */
export async function callsPerSecond(
  origin: URL,
  calls: Call[],
  expected: RegExp,
): Promise<number> {
  const agent = new Agent({ keepAlive: true });
  const queue = calls.values();
  const connection = async () => {
    for (const call of queue) {
      const { status, text } = await send(agent, origin, call);
      if (status !== 200 || !expected.test(text)) {
        throw new Error(`${call.path} was answered with ${String(status)}: ${text}`);
      }
    }
  };
  try {
    const all = () => Promise.all(Array.from({ length: CONNECTIONS }, connection));
    return (1000 * calls.length) / (await millisecondsOf(all));
  } finally {
    agent.destroy();
  }
}

function send(agent: Agent, origin: URL, { path, headers, body }: Call) {
  return new Promise<{ status?: number; text: string }>((resolve, reject) => {
    const method = body ? "POST" : "GET";
    request(new URL(path, origin), { agent, method, headers }, (response) => {
      let text = "";
      response.setEncoding("utf8");
      response.on("data", (chunk: string) => (text += chunk));
      response.on("end", () => {
        resolve({ status: response.statusCode, text });
      });
    })
      .on("error", reject)
      .end(body);
  });
}
