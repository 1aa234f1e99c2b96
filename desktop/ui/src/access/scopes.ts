/** The scopes in an operator's words. */

import type { Schemas } from "../api/types.ts";

export type Scope = Schemas["Scope"];

const ABOUT: Record<Scope, [group: string, meaning: string]> = {
  "admin.subscriptions.view": ["Billing", "See subscriptions, payments and revenue"],
  "admin.subscriptions.modify": ["Billing", "Change subscriptions, and accept held payments"],
  "admin.subscriptions.refund": ["Billing", "Refund payments"],
  "admin.disputes.respond": ["Billing", "Send evidence in a dispute, or accept the claim"],
  "admin.books.view": ["Billing", "See and export the books, receipts and metrics"],
  "admin.books.close": ["Billing", "Close a month"],
  "admin.webhooks.view": ["Billing", "See the webhook log"],
  "admin.webhooks.replay": ["Billing", "Replay and dismiss events"],
  "entitlements:read": ["Billing", "Ask who has paid"],
  "licenses:write": ["Billing", "Issue and revoke manual grants"],
  "checkouts:write": ["Billing", "Start checkouts"],
  "admin.finance.view": ["Finance desk", "See deposits, withdrawals and daily statistics"],
  "admin.deposits.decide": ["Finance desk", "Approve, decline and recycle deposits"],
  "admin.withdrawals.review": ["Finance desk", "Approve or decline withdrawals at review"],
  "admin.withdrawals.pay": ["Finance desk", "Pay or decline approved withdrawals"],
  "admin.agents.view": ["Finance desk", "See agents and their logs"],
  "admin.agents.manage": ["Finance desk", "Create, edit and lock agents, and give them players"],
  "admin.agents.adjust_balance": ["Finance desk", "Adjust agents' balances"],
  "admin.players.view": ["Players", "See players"],
  "players:write": ["Players", "Create and update players"],
  "admin.players.suspend": ["Players", "Suspend players"],
  "admin.players.adjust_rep": ["Players", "Adjust reputation"],
  "admin.players.transfer_assets": ["Players", "Move assets between accounts"],
  "admin.players.adjust_balance": ["Players", "Adjust balances"],
  "admin.players.manage": ["Players", "Delete, restore, and reset passwords"],
  "admin.players.privacy": ["Players", "Export and erase personal data"],
  "wallets:write": ["Players", "Credit and debit wallets"],
  "aria:write": ["Players", "Record ARIA's exchanges"],
  "admin.multi_account.review": ["Players", "Review linked accounts"],
  "admin.aria.audit": ["Players", "Read ARIA's security logs"],
  "admin.regions.view": ["Regions", "See regions"],
  "admin.regions.create": ["Regions", "Create regions"],
  "admin.regions.terminate": ["Regions", "Suspend and terminate regions"],
  "regions:write": ["Regions", "Make claims, manage members, and report"],
  "admin.regions.transfer_ownership": ["Regions", "Give a region another owner"],
  "admin.bang.regenerate": ["Regions", "Regenerate a region or the galaxy"],
  "catalogue:read": ["Set-up", "See products and plans"],
  "products:write": ["Set-up", "Create and rename products"],
  "policies:write": ["Set-up", "Create, edit and map plans"],
  "payment_providers:read": ["Set-up", "See provider connections"],
  "payment_providers:write": ["Set-up", "Connect a test BTCPay store in a sandbox"],
  "endpoints:read": ["Set-up", "See the app's endpoints and their messages"],
  "endpoints:write": ["Set-up", "Change the app's endpoints, and resend messages"],
  "admin.brands.manage": ["Set-up", "Manage brands and their settings"],
  "admin.content.manage": ["Set-up", "Manage notices, banners and promotions"],
  "alerts:read": ["Set-up", "Read what needs attention"],
  "metrics:read": ["Set-up", "Read the Prometheus metrics"],
  "admin.operators.view": ["Access", "See operators and the allowlist"],
  "admin.sessions.revoke": ["Access", "End other people's sessions"],
  "admin.scopes.grant": ["Access", "Grant scopes"],
  "admin.scopes.revoke": ["Access", "Revoke scopes"],
  "admin.keys.view": ["Access", "See API keys"],
  "admin.keys.manage": ["Access", "Make, rotate and revoke API keys"],
  "admin.audit.view": ["Access", "Read the audit log, and review actions"],
};

export const meaningOf = (scope: Scope): string => ABOUT[scope][1];

/** `scopes` under their headings, in the order above. */
export function grouped(scopes: Scope[]): [string, Scope[]][] {
  const groups = new Map<string, Scope[]>();
  for (const scope of (Object.keys(ABOUT) as Scope[]).filter((it) => scopes.includes(it))) {
    const [group] = ABOUT[scope];
    groups.set(group, [...(groups.get(group) ?? []), scope]);
  }
  return [...groups];
}
