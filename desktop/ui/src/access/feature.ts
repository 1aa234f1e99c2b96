import DoorOpen from "@lucide/svelte/icons/door-open";
import KeyRound from "@lucide/svelte/icons/key-round";
import ShieldCheck from "@lucide/svelte/icons/shield-check";
import UserCog from "@lucide/svelte/icons/user-cog";

import { type Feature, pageUnder } from "../shell/feature.ts";
import AllowlistPage from "./AllowlistPage.svelte";
import KeyPage from "./keys/KeyPage.svelte";
import KeysPage from "./keys/KeysPage.svelte";
import OperatorPage from "./OperatorPage.svelte";
import OperatorsPage from "./OperatorsPage.svelte";
import ScopesPage from "./ScopesPage.svelte";

export default {
  screens: [
    {
      title: "API keys",
      path: "/admin/keys",
      icon: KeyRound,
      sidebar: { group: "Set-up", position: 40 },
      needs: "key.list",
      page: KeysPage,
      detail: KeyPage,
    },
    {
      title: "Operators",
      path: "/admin/operators",
      icon: UserCog,
      sidebar: { group: "Access", position: 10 },
      needs: "operator.list",
      page: OperatorsPage,
      detail: OperatorPage,
    },
    {
      title: "Scopes",
      path: "/admin/scopes",
      icon: ShieldCheck,
      sidebar: { group: "Access", position: 20 },
      needs: "operator.list",
      page: ScopesPage,
    },
    {
      title: "Allowlist",
      path: "/admin/allowlist",
      icon: DoorOpen,
      sidebar: { group: "Access", position: 30 },
      needs: "allowlist.list",
      page: AllowlistPage,
    },
  ],
  links: {
    key: pageUnder("/admin/keys"),
    user: pageUnder("/admin/operators"),
    allowlist_entry: () => "/admin/allowlist",
  },
} satisfies Feature;
