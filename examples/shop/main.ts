/** Serves the app on loopback. See README.md. */

import { serve } from "@hono/node-server";
import { Bursar } from "bursar-sdk";

import { createApp } from "./app.ts";

const { BURSAR_KEY, BURSAR_WEBHOOK_SECRET = "", PORT = "3000" } = process.env;
const url = process.env.BURSAR_URL ?? process.env.BURSAR ?? "http://127.0.0.1:8787";
const origin = `http://127.0.0.1:${PORT}`;

/** The dev kit hands out both. With a real Bursar, an operator makes them in the console. */
async function askTheDevKit(): Promise<{ app_key: string; secret: string }> {
  const body = JSON.stringify({ url: `${origin}/webhooks` });
  const response = await fetch(`${url}/dev/listen`, { method: "POST", body }).catch(
    () => undefined,
  );
  if (response?.ok) return (await response.json()) as { app_key: string; secret: string };
  console.error(`No dev kit answers at ${url}. Start one, or set BURSAR_URL and BURSAR_KEY.`);
  process.exit(1);
}

const { app_key, secret } = BURSAR_KEY
  ? { app_key: BURSAR_KEY, secret: BURSAR_WEBHOOK_SECRET }
  : await askTheDevKit();
const app = createApp(new Bursar({ url, key: app_key }), secret);
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(PORT) }, () => {
  console.log(`Open ${origin}/?player=ada`);
});
