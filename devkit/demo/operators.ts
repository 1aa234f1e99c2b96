/** The demo's staff. */

import { type Api, expectStatus } from "../client/api.ts";
import { ADMIN } from "../client/shop.ts";
import { account } from "../simulators/openid/accounts.ts";

export const DEMO_ACCOUNTS = {
  owner: account("owner@example.com", { note: "Administrator, with every scope" }),
  support: account("support@example.com", { note: "Sees players and payments, replays webhooks" }),
  auditor: account("auditor@example.com", { note: "Reads and reviews the audit log" }),
  stranger: account("stranger@example.com", { note: "Not on the allowlist, so is turned away" }),
};

/** The owner must already have been appointed, as FIRST_OPERATOR. */
export async function enrolDemoOperators(master: Api): Promise<void> {
  const { owner, support, auditor } = DEMO_ACCOUNTS;
  const catalogue = await master.read<{ scopes: string[]; roles: { support: string[] } }>(
    `${ADMIN}/scopes`,
  );
  for (const { email, name } of [support, auditor]) {
    await master.create(`${ADMIN}/operators`, { email, name });
  }
  const scopesOf = {
    [owner.email]: catalogue.scopes,
    [support.email]: catalogue.roles.support,
    [auditor.email]: ["admin.audit.view", "admin.operators.view", "admin.keys.view"],
  };
  const operators = await master.list<{ id: string; email: string }>(`${ADMIN}/operators`);
  for (const { id, email } of operators) {
    const grant = { scopes: scopesOf[email], reason: "Setting up the demo." };
    expectStatus(await master.post(`${ADMIN}/operators/${id}/grant`, grant), 200);
  }
}
