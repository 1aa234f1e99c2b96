/** Disputes at each step of their way, and the chats and e-mail that tell of them. */

import assert from "node:assert/strict";

import { expectStatus } from "../../client/api.ts";
import { configure } from "../../client/game.ts";
import { ADMIN, type Shop } from "../../client/shop.ts";
import type { Install } from "../../install.ts";
import type { Claim } from "../../simulators/paypal/disputes.ts";
import type { Schedule } from "./schedule.ts";

const MAIL_POLICY = {
  sender: "shop@game.example.com",
  receipts: true,
  failed_payments: true,
  endings: true,
  cancellations: true,
};

export function addDisputes(schedule: Schedule, { master }: Install, shop: Shop): void {
  const { paypal, paypalHook } = shop;
  const sales = (player: string) =>
    [...paypal.api.subscriptions.values()].find((it) => it.player === player)?.sales ?? [];

  /** Over the player's latest payment. */
  async function dispute(player: string, claim: Claim) {
    const sale = sales(player).at(-1) ?? assert.fail(`${player} has not paid`);
    const event = sale.openDispute(paypal.api.disputes.awaitingSeller(claim));
    await paypalHook.send(event);
    return { sale, path: `${ADMIN}/disputes/${String(event.resource.dispute_id)}` };
  }

  let answered: Awaited<ReturnType<typeof dispute>>;
  schedule.ago(30, async () => {
    answered = await dispute("hullbreach", { reason: "CANCELED_RECURRING_BILLING" });
  });
  schedule.ago(29, async () => {
    const draft = await master.read<{ notes: string }>(`${answered.path}/draft`);
    expectStatus(await master.post(`${answered.path}/evidence`, draft), 201);
  });
  schedule.ago(16, () => paypalHook.send(answered.sale.resolveDispute("SELLER")));

  schedule.ago(7.6, () => dispute("nebula_fox", { reason: "UNAUTHORISED" }));
}

export function addChatsAndMail(schedule: Schedule, { master, chats }: Install): void {
  schedule.ago(4.3, async () => {
    await master.create(`${ADMIN}/endpoints`, {
      url: chats.discord.url,
      format: "discord",
      description: "Sales channel",
      types: ["payment.changed", "payment.failed", "subscription.cancelled", "dispute.changed"],
    });
    await master.create(`${ADMIN}/endpoints`, {
      url: chats.slack.url,
      format: "slack",
      description: "On-call channel",
    });
    await configure(master, { mail_policy: MAIL_POLICY });
  });
  // Bursar has an address for a player only if the game gives it one.
  schedule.ago(1, async () => {
    for (const player of ["skyhook", "slingshot", "kessler9"]) {
      const contact = { email: `${player}@example.com` };
      expectStatus(await master.sendJson("PATCH", `${ADMIN}/players/${player}`, contact), 200);
    }
  });
}
