/** A morning's work by the demo's operators, so that the audit log and the queue have people in them. */

import assert from "node:assert/strict";

import { type Api, expectStatus } from "../../client/api.ts";
import { ADMIN } from "../../client/shop.ts";
import type { Account } from "../../simulators/openid/accounts.ts";
import { DEMO_ACCOUNTS } from "../operators.ts";

interface Row {
  id: string;
  seq: number;
  email?: string;
}

export async function playStaff(signIn: (account: Account) => Promise<{ api: Api }>) {
  const as = async (account: Account) => (await signIn(account)).api.with({ "x-brand-id": "1" });
  const first = async (api: Api, path: string, filters?: Record<string, string>) =>
    (await api.list<Row>(`${ADMIN}/${path}`, filters))[0] ?? assert.fail(`${path} is empty`);
  const act = async (api: Api, path: string, body: object) =>
    expectStatus(await api.post(`${ADMIN}/${path}`, body), 200);

  const support = await as(DEMO_ACCOUNTS.support);
  await support.read(`${ADMIN}/players/lagrange5`);
  const nameless = await first(support, "webhooks", { reason: "no_player" });
  await act(support, `webhooks/${nameless.id}/replay`, {
    reason: "Checking whether PayPal has the player's id by now",
  });
  expectStatus(await support.get(`${ADMIN}/keys`), 403);

  const owner = await as(DEMO_ACCOUNTS.owner);
  const contractor = await owner.create(`${ADMIN}/operators`, {
    email: "bookkeeper@example.com",
    name: "bookkeeper",
  });
  await act(owner, `operators/${contractor.id}/grant`, {
    scopes: ["admin.subscriptions.view", "admin.subscriptions.refund"],
    reason: "For the quarter's accounts",
  });

  const auditor = await as(DEMO_ACCOUNTS.auditor);
  const oldest = await first(auditor, "review-queue");
  await act(auditor, `review-queue/${oldest.seq}/flag`, { reason: "Who holds this key?" });
}
