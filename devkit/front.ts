/** The kit's one address: `/dev` is its own, and all else goes to the worker with the clock's shift. */

import { type IncomingMessage, request as open, type Server, type ServerResponse } from "node:http";
import { connect } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { buffer } from "node:stream/consumers";

import { getRequestListener } from "@hono/node-server";

import type { Kit } from "./kit/index.ts";
import { learnSecrets } from "./kit/outbound.ts";
import { HOST, isLoopback } from "./loopback.ts";
import { devRoutes } from "./routes.ts";
import { SHIFT_HEADER } from "./worker/protocol.ts";

export function serveKit(server: Server, kit: Kit): void {
  const answerDev = getRequestListener(devRoutes(kit), { overrideGlobalObjects: false });
  server.on("request", (incoming, outgoing) => {
    if (!/^\/dev([/?]|$)/.test(incoming.url ?? "")) {
      relay(kit, incoming, outgoing).catch((error: unknown) =>
        outgoing.writeHead(502).end(String(error)),
      );
    } else if (isFromThisMachine(incoming)) {
      void answerDev(incoming, outgoing);
    } else {
      const message =
        "The dev kit answers only at a loopback address, and not to other sites' pages.";
      outgoing
        .writeHead(403, { "content-type": "application/json" })
        .end(JSON.stringify({ error: { message } }));
    }
  });
  server.on("upgrade", (incoming, socket) => {
    tunnel(
      kit,
      incoming,
      socket.on("error", () => undefined),
    ).catch(() => socket.destroy());
  });
}

/** `/dev` asks for no key, and any site that the developer visits can send requests to loopback. */
function isFromThisMachine({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return [`http://${host}`, origin ?? `http://${host}`].every((address) => {
    const url = URL.parse(address);
    return url !== null && isLoopback(url);
  });
}

async function relay(kit: Kit, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const world = await kit.world;
  const { method, url: path = "" } = incoming;
  const headers = {
    ...incoming.headers,
    "accept-encoding": "identity",
    [SHIFT_HEADER]: world.install.clock.shift,
  };
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    const request = open(
      { host: HOST, port: world.install.port, method, path, headers, agent: false },
      resolve,
    );
    incoming.pipe(request.on("error", reject));
  });
  const body = await buffer(answer);
  if (method === "POST" && path.startsWith("/api/v1/admin/endpoints")) {
    learnSecrets(world, body.toString());
    kit.save(world);
  }
  delete answer.headers.connection;
  outgoing.writeHead(answer.statusCode ?? 502, answer.headers).end(body);
}

/** The live feed's socket goes through byte for byte. */
async function tunnel(
  kit: Kit,
  { url = "", headers }: IncomingMessage,
  socket: Duplex,
): Promise<void> {
  const worker = connect((await kit.world).install.port, HOST);
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${String(value)}`);
  worker.write([`GET ${url} HTTP/1.1`, ...lines, "\r\n"].join("\r\n"));
  pipeline(socket, worker, socket, () => undefined);
}
