/** Loopback servers: the one that puts the simulators within the worker's reach, and free ports. */

import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

import type { Network } from "../simulators/network.ts";
import { ORIGINAL_URL_HEADER } from "./protocol.ts";

export const HOST = "127.0.0.1";

/** Serves `network` for as long as the process runs, and gives the URL. */
export async function serveNetwork(network: Network): Promise<string> {
  const server = createServer((incoming, outgoing) => {
    answer(incoming, network)
      .then(async (response) => {
        const body = Buffer.from(await response.arrayBuffer());
        outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
      })
      .catch((error: unknown) => outgoing.writeHead(500).end(String(error)));
  });
  return `http://${HOST}:${await listen(server.unref(), 0)}`;
}

/** `preferred` if it is free, or else any port that is. */
export async function freePort(preferred = 0): Promise<number> {
  const server = createServer();
  const port = await listen(server, preferred).catch(() => listen(server, 0));
  await once(server.close(), "close");
  return port;
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, HOST), "listening");
  return (server.address() as AddressInfo).port;
}

async function answer(incoming: IncomingMessage, network: Network): Promise<Response> {
  const headers = new Headers(incoming.headers as Record<string, string>);
  const body = await buffer(incoming);
  const url = headers.get(ORIGINAL_URL_HEADER) ?? "";
  return network.answer(
    new Request(url, { method: incoming.method, headers, body: body.length > 0 ? body : null }),
  );
}
