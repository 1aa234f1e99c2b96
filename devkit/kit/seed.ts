/** What a new world starts with. */

import { createHash } from "node:crypto";

import { ADMIN } from "../client/shop.ts";
import { openDemo } from "../demo/index.ts";
import { enrolDemoOperators } from "../demo/operators.ts";
import { FORGERS_PLAYER, playStory } from "../demo/story.ts";
import { DAY } from "../simulators/clock.ts";
import type { World } from "./world.ts";

/** `appKey` is that of the world before a reset, which running apps still have. */
export async function seed(world: World, appKey?: string): Promise<void> {
  const { master, runJobs } = world.install;
  if (world.mode === "demo") {
    await seedDemo(world);
  } else {
    // A job appoints the first operator. Without the others, nobody could sign in as them.
    await runJobs();
    await enrolDemoOperators(master);
  }
  const key = await master.create<{ id: string; token: string }>(`${ADMIN}/keys`, {
    name: "Dev kit",
    role: "app",
  });
  world.memory.appKey = appKey ?? key.token;
  if (appKey === undefined) return;
  // No route takes a chosen token.
  const digest = createHash("sha256").update(appKey).digest("hex");
  await world.install.sql(
    "UPDATE api_keys SET digest = ?1, prefix = substr(?2, 1, length(prefix)) WHERE id = ?3",
    digest,
    appKey,
    key.id,
  );
}

async function seedDemo(world: World): Promise<void> {
  const { install, paypal, stores } = world;
  const providers = { paypal, btcpay: stores.main, secondBrandsBtcPay: stores.tidewater };
  await playStory(await openDemo(install, { history: true, providers }), (_, play) => play());

  // The demo connects with webhooks that exist already, so it is for their owner to aim them.
  for (const [, api] of await world.brands()) {
    const connections = await api.list<{ webhook_url: string; store_id?: string }>(
      `${ADMIN}/providers`,
    );
    for (const { webhook_url, store_id } of connections) {
      const provider = Object.values(stores).find((it) => it.storeId === store_id) ?? paypal;
      provider.api.webhook.url = webhook_url;
    }
  }
  for (const { id, sales, nextAttempt } of paypal.api.subscriptions.values()) {
    if (sales.length === 0 || nextAttempt.getTime() < world.now - DAY) world.memory.dormant.add(id);
  }
  // The story's forgery must stay one, and not be found at PayPal as the real thing.
  for (const [id, { player }] of paypal.api.subscriptions) {
    if (player !== FORGERS_PLAYER) continue;
    paypal.api.subscriptions.delete(id);
    for (const event of paypal.api.events.values()) {
      if ([event.resource.id, event.resource.billing_agreement_id].includes(id))
        paypal.api.events.delete(event.id);
    }
  }
}
