/** Every screen. This table drives the routes, the sidebar and the search for a page by name. */

import type { LucideIcon } from "@lucide/svelte";
import ArrowDownToLine from "@lucide/svelte/icons/arrow-down-to-line";
import ArrowUpFromLine from "@lucide/svelte/icons/arrow-up-from-line";
import Banknote from "@lucide/svelte/icons/banknote";
import BookOpen from "@lucide/svelte/icons/book-open";
import Building from "@lucide/svelte/icons/building";
import ChartColumn from "@lucide/svelte/icons/chart-column";
import DoorOpen from "@lucide/svelte/icons/door-open";
import GitCompare from "@lucide/svelte/icons/git-compare";
import Handshake from "@lucide/svelte/icons/handshake";
import House from "@lucide/svelte/icons/house";
import KeyRound from "@lucide/svelte/icons/key-round";
import Link from "@lucide/svelte/icons/link";
import ListChecks from "@lucide/svelte/icons/list-checks";
import Megaphone from "@lucide/svelte/icons/megaphone";
import Orbit from "@lucide/svelte/icons/orbit";
import Package from "@lucide/svelte/icons/package";
import Plug from "@lucide/svelte/icons/plug";
import Repeat from "@lucide/svelte/icons/repeat";
import ScrollText from "@lucide/svelte/icons/scroll-text";
import Send from "@lucide/svelte/icons/send";
import Settings from "@lucide/svelte/icons/settings";
import ShieldAlert from "@lucide/svelte/icons/shield-alert";
import ShieldCheck from "@lucide/svelte/icons/shield-check";
import UserCog from "@lucide/svelte/icons/user-cog";
import Users from "@lucide/svelte/icons/users";
import Webhook from "@lucide/svelte/icons/webhook";
import type { Component } from "svelte";

import type { OperationId } from "../api/types.ts";
import AllowlistPage from "../access/AllowlistPage.svelte";
import KeyPage from "../access/keys/KeyPage.svelte";
import KeysPage from "../access/keys/KeysPage.svelte";
import OperatorPage from "../access/OperatorPage.svelte";
import OperatorsPage from "../access/OperatorsPage.svelte";
import ScopesPage from "../access/ScopesPage.svelte";
import AgentPage from "../agents/AgentPage.svelte";
import AgentsPage from "../agents/AgentsPage.svelte";
import SecurityPage from "../aria/SecurityPage.svelte";
import AuditPage from "../audit/AuditPage.svelte";
import ReviewQueuePage from "../audit/ReviewQueuePage.svelte";
import PaymentPage from "../billing/PaymentPage.svelte";
import PaymentsPage from "../billing/PaymentsPage.svelte";
import SubscriptionPage from "../billing/SubscriptionPage.svelte";
import SubscriptionsPage from "../billing/SubscriptionsPage.svelte";
import BrandsPage from "../brands/BrandsPage.svelte";
import SettingsPage from "../brands/settings/SettingsPage.svelte";
import CataloguePage from "../catalogue/CataloguePage.svelte";
import PlanPage from "../catalogue/PlanPage.svelte";
import ClustersPage from "../clusters/ClustersPage.svelte";
import ContentPage from "../content/ContentPage.svelte";
import DepositsPage from "../deposits/DepositsPage.svelte";
import StatisticsPage from "../statistics/StatisticsPage.svelte";
import WithdrawalsPage from "../withdrawals/WithdrawalsPage.svelte";
import EndpointPage from "../notifications/EndpointPage.svelte";
import EndpointsPage from "../notifications/EndpointsPage.svelte";
import OverviewPage from "../billing/overview/OverviewPage.svelte";
import PlayerPage from "../players/PlayerPage.svelte";
import PlayersPage from "../players/PlayersPage.svelte";
import ConnectionsPage from "../connections/ConnectionsPage.svelte";
import ReconciliationPage from "../reconciliation/ReconciliationPage.svelte";
import RegionPage from "../regions/RegionPage.svelte";
import RegionsPage from "../regions/RegionsPage.svelte";
import LedgerPage from "../wallets/LedgerPage.svelte";
import WebhookPage from "../webhooks/WebhookPage.svelte";
import WebhooksPage from "../webhooks/WebhooksPage.svelte";
import { waiting } from "./waiting.svelte.ts";

export interface Section {
  title: string;
  path: string;
  icon: LucideIcon;
  /** The operation without which the page has nothing to show. */
  needs?: OperationId;
  page: Component;
  /** The page at `path/{id}`. */
  detail?: Component<{ id: string }>;
  /** How many things wait there. */
  count?: () => number | null;
}

export const NAVIGATION: { heading?: string; sections: Section[] }[] = [
  {
    sections: [
      {
        title: "Overview",
        path: "/admin",
        icon: House,
        page: OverviewPage,
        count: () => waiting.counts.alerts,
      },
      {
        title: "Payments",
        path: "/admin/payments",
        icon: Banknote,
        needs: "payment.list",
        page: PaymentsPage,
        detail: PaymentPage,
      },
      {
        title: "Subscriptions",
        path: "/admin/subscriptions",
        icon: Repeat,
        needs: "subscription.list",
        page: SubscriptionsPage,
        detail: SubscriptionPage,
      },
      {
        title: "Players",
        path: "/admin/players",
        icon: Users,
        needs: "player.list",
        page: PlayersPage,
        detail: PlayerPage,
      },
      {
        title: "Webhook log",
        path: "/admin/webhooks",
        icon: Webhook,
        needs: "webhook.list",
        page: WebhooksPage,
        detail: WebhookPage,
        count: () => waiting.counts.held_events,
      },
      {
        title: "Reconciliation",
        path: "/admin/reconciliation",
        icon: GitCompare,
        needs: "difference.list",
        page: ReconciliationPage,
      },
    ],
  },
  {
    heading: "Finance desk",
    sections: [
      {
        title: "Deposits",
        path: "/admin/deposits",
        icon: ArrowDownToLine,
        needs: "deposit.list",
        page: DepositsPage,
        count: () => waiting.counts.deposits,
      },
      {
        title: "Withdrawals",
        path: "/admin/withdrawals",
        icon: ArrowUpFromLine,
        needs: "withdrawal.list",
        page: WithdrawalsPage,
        count: () => waiting.counts.withdrawals,
      },
      {
        title: "Agents",
        path: "/admin/agents",
        icon: Handshake,
        needs: "agent.list",
        page: AgentsPage,
        detail: AgentPage,
      },
      {
        title: "Statistics",
        path: "/admin/statistics",
        icon: ChartColumn,
        needs: "statistics.list",
        page: StatisticsPage,
      },
    ],
  },
  {
    heading: "Game",
    sections: [
      {
        title: "Regions",
        path: "/admin/regions",
        icon: Orbit,
        needs: "region.list",
        page: RegionsPage,
        detail: RegionPage,
      },
      {
        title: "Ledger",
        path: "/admin/ledger",
        icon: BookOpen,
        needs: "ledger.list",
        page: LedgerPage,
      },
      {
        title: "Linked accounts",
        path: "/admin/linked-accounts",
        icon: Link,
        needs: "cluster.list",
        page: ClustersPage,
      },
      {
        title: "ARIA security",
        path: "/admin/aria",
        icon: ShieldAlert,
        needs: "security_log.list",
        page: SecurityPage,
      },
    ],
  },
  {
    heading: "Oversight",
    sections: [
      {
        title: "Review queue",
        path: "/admin/review-queue",
        icon: ListChecks,
        needs: "review.list",
        page: ReviewQueuePage,
        count: () => waiting.counts.reviews,
      },
      {
        title: "Audit log",
        path: "/admin/audit",
        icon: ScrollText,
        needs: "audit.list",
        page: AuditPage,
      },
    ],
  },
  {
    heading: "Set-up",
    sections: [
      {
        title: "Products and plans",
        path: "/admin/plans",
        icon: Package,
        needs: "plan.list",
        page: CataloguePage,
        detail: PlanPage,
      },
      {
        title: "Providers",
        path: "/admin/providers",
        icon: Plug,
        needs: "provider.list",
        page: ConnectionsPage,
      },
      {
        title: "App endpoints",
        path: "/admin/endpoints",
        icon: Send,
        needs: "endpoint.list",
        page: EndpointsPage,
        detail: EndpointPage,
      },
      {
        title: "API keys",
        path: "/admin/keys",
        icon: KeyRound,
        needs: "key.list",
        page: KeysPage,
        detail: KeyPage,
      },
      {
        title: "Site content",
        path: "/admin/content",
        icon: Megaphone,
        needs: "content.list",
        page: ContentPage,
      },
      {
        title: "Settings",
        path: "/admin/settings",
        icon: Settings,
        needs: "settings.view",
        page: SettingsPage,
      },
      {
        title: "Brands",
        path: "/admin/brands",
        icon: Building,
        needs: "brand.list",
        page: BrandsPage,
      },
    ],
  },
  {
    heading: "Access",
    sections: [
      {
        title: "Operators",
        path: "/admin/operators",
        icon: UserCog,
        needs: "operator.list",
        page: OperatorsPage,
        detail: OperatorPage,
      },
      {
        title: "Scopes",
        path: "/admin/scopes",
        icon: ShieldCheck,
        needs: "operator.list",
        page: ScopesPage,
      },
      {
        title: "Allowlist",
        path: "/admin/allowlist",
        icon: DoorOpen,
        needs: "allowlist.list",
        page: AllowlistPage,
      },
    ],
  },
];

export const SECTIONS = NAVIGATION.flatMap((group) => group.sections);

interface Screen {
  section: Section;
  component: Component<{ id: string }>;
  id: string;
}

export function screenAt(address: string): Screen | undefined {
  const path = address.replace(/\/$/, "");
  const listed = SECTIONS.find((section) => section.path === path);
  if (listed) return { section: listed, component: listed.page, id: "" };

  const slash = path.lastIndexOf("/");
  const section = SECTIONS.find((each) => each.path === path.slice(0, slash));
  if (!section?.detail) return undefined;
  try {
    return { section, component: section.detail, id: decodeURIComponent(path.slice(slash + 1)) };
  } catch {
    return undefined;
  }
}
