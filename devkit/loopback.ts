/** The only addresses that the kit listens on or calls. */

import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";

export const HOST = "127.0.0.1";

/** `URL` has already put an address in its usual form. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** `preferred` if it is free, or else any port that is. */
export async function freePort(preferred = 0): Promise<number> {
  const server = createServer();
  const port = await listen(server, preferred).catch(() => listen(server, 0));
  await once(server.close(), "close");
  return port;
}

export async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, HOST), "listening");
  return (server.address() as AddressInfo).port;
}
