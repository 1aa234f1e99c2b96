/** Where each kind of thing is shown. The kinds are those of search hits and audit targets. */

import { withQuery } from "./router.svelte.ts";

const under = (section: string) => (id: string | null) =>
  `/admin/${section}/${encodeURIComponent(id ?? "")}`;

export const links = {
  player: under("players"),
  subscription: under("subscriptions"),
  payment: under("payments"),
  webhook: under("webhooks"),
  region: under("regions"),
  agent: under("agents"),
  balance: (id: string) =>
    id.startsWith("agt_")
      ? under("agents")(id)
      : withQuery(under("players")(id), { view: "wallets" }),
  deposit: () => "/admin/deposits?view=all",
  withdrawal: () => "/admin/withdrawals?view=all",
  content: () => "/admin/content",
  cluster: () => "/admin/linked-accounts",
  plan: under("plans"),
  key: under("keys"),
  endpoint: under("endpoints"),
  user: under("operators"),
  product: () => "/admin/plans",
  provider: () => "/admin/providers",
  brand: () => "/admin/brands",
  install: () => "/admin/brands",
  allowlist_entry: () => "/admin/allowlist",
  request: (id: string) => withQuery("/admin/audit", { request_id: id }),
};

export function linkTo(kind: string, id: string): string | undefined {
  return Object.hasOwn(links, kind) ? links[kind as keyof typeof links](id) : undefined;
}
