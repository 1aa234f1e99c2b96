<script lang="ts">
  import Repeat from "@lucide/svelte/icons/repeat";

  import { readAll } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import ImportSubscriptionsDialog from "../imports/ImportSubscriptionsDialog.svelte";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Tabs from "../kit/Tabs.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import GrantDialog from "./GrantDialog.svelte";
  import SubscriptionCells, { SUBSCRIPTION_COLUMNS } from "./SubscriptionCells.svelte";

  const VIEWS = [
    { label: "All" },
    { label: "With access", active: "true" },
    { label: "Renewal late", in_grace: "true" },
    { label: "Unpaid, still billed", active: "false", renews: "true" },
    { label: "Ended", active: "false", renews: "false" },
    { label: "Items", item: "true" },
  ];

  const query = $derived(
    routeFilters<"subscription.list">(
      "active",
      "in_grace",
      "renews",
      "item",
      "player",
      "plan",
      "provider",
    ),
  );
  // Items have a tab of their own, but a search for a plan finds it whatever it is.
  const list = new PagedList("subscription.list", () => ({
    query: { ...query, item: query.item ?? (query.plan ? undefined : false) },
  }));
  const mayListPlans = $derived(session.may("plan.list"));
  const plans = new Resource(async () => (mayListPlans ? readAll("plan.list", {}) : undefined));

  const tabs = $derived(
    VIEWS.map(({ label, active, in_grace, renews, item }) => ({
      label,
      href: router.with({ active, in_grace, renews, item }),
      isCurrent:
        router.get("active") === active &&
        router.get("in_grace") === in_grace &&
        router.get("renews") === renews &&
        router.get("item") === item,
    })),
  );
</script>

<Page title="Subscriptions">
  {#snippet actions()}
    <AddButton variant="plain" action="subscription.import" dialog={ImportSubscriptionsDialog}>
      Import from PayPal
    </AddButton>
    <AddButton variant="plain" action="grant.issue" dialog={GrantDialog}>
      Grant a subscription
    </AddButton>
  {/snippet}
  <Tabs label="Standing" {tabs} />
  <div class="row">
    <Filter name="player" label="Player" />
    <Filter
      name="plan"
      label="Plan"
      options={plans.value && Object.fromEntries(plans.value.map(({ code, name }) => [code, name]))}
    />
    <Filter name="provider" label="Provider" options={PROVIDER_NAMES} />
  </div>
  <PagedTable
    label="Subscriptions"
    {list}
    filters={query}
    columns={["Player", ...SUBSCRIPTION_COLUMNS]}
    key={(it) => it.id}
    href={(it) => links.subscription(it.id)}
  >
    {#snippet row(subscription)}
      <td><PlayerLink id={subscription.player} /></td>
      <SubscriptionCells {subscription} />
    {/snippet}
    {#snippet empty()}
      <Empty title="No subscriptions yet" icon={Repeat}>
        The <a href="/admin">checklist</a> leads to the first one.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
