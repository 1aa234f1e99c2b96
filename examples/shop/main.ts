/** Serves the app on loopback. See README.md. */

import { createServer } from "node:http";
import { text } from "node:stream/consumers";

import { createApp } from "./app.ts";

const { BURSAR_URL = "http://127.0.0.1:8787", BURSAR_KEY, PORT = "3000" } = process.env;
if (!BURSAR_KEY) throw new Error("Set BURSAR_KEY to an API key with the role `app`.");
const origin = `http://127.0.0.1:${PORT}`;

const app = createApp((method, path, body) =>
  fetch(BURSAR_URL + path, {
    method,
    headers: { authorization: `Bearer ${BURSAR_KEY}`, "x-brand-id": "1" },
    body: body && JSON.stringify(body),
  }),
);

createServer((incoming, outgoing) => {
  const { method, url = "/" } = incoming;
  text(incoming)
    .then((body) => app(new Request(origin + url, { method, body: body || null })))
    .then(async (response) => {
      outgoing.writeHead(response.status, Object.fromEntries(response.headers));
      outgoing.end(await response.text());
    })
    .catch((error: unknown) => {
      console.error(error);
      outgoing.writeHead(502).end("The shop is not available.");
    });
}).listen(Number(PORT), "127.0.0.1", () => {
  console.log(`Open ${origin}/?player=player-1`);
});
