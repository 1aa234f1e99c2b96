<script lang="ts">
  import GitCompare from "@lucide/svelte/icons/git-compare";

  import { call } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Table from "../kit/Table.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import DifferenceDialog from "./DifferenceDialog.svelte";

  const list = new PagedList("difference.list", () => ({}));
  const diagnostics = new Resource(() => call("status.diagnostics", {}));
</script>

<Page
  title="Reconciliation"
  description="What providers knew and their webhooks did not bring. Bursar looks by itself, all day."
>
  <PagedTable
    label="Differences"
    {list}
    columns={["Reference", "Outcome", "Player", "Provider", end("Found"), ACTIONS]}
    key={(it) => `${it.event ?? it.reference} ${it.found_at}`}
  >
    {#snippet row({ reference, event, subscription, effects, player, provider, found_at })}
      {@const other = subscription ? links.subscription(subscription) : undefined}
      <td><Id value={reference} href={event ? links.webhook(event) : other} /></td>
      <td><Status value={effects.length > 0 ? "repaired" : "held"} /></td>
      <td><PlayerLink id={player} /></td>
      <td>{PROVIDER_NAMES[provider]}</td>
      <td class="end muted"><Time value={found_at} /></td>
      <td class="end">
        {#if effects.length > 0}<Button
            small
            onclick={() => dialogs.open(DifferenceDialog, { effects })}
          >
            Show changes
          </Button>{/if}
      </td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No differences" icon={GitCompare}>
        To compare one subscription now, open it and choose Reconcile.
      </Empty>
    {/snippet}
  </PagedTable>
  <Section title="Jobs">
    <Loaded resource={diagnostics}>
      {#snippet children({ jobs })}
        {#if jobs.length > 0}
          <Table
            label="Jobs"
            columns={["Job", "Last result", end("Last run"), end("Last success")]}
            items={jobs}
            key={(it) => it.name}
          >
            {#snippet row({ name, error, ran_at, succeeded_at })}
              <td>{words(name)}</td>
              <td class="wrap"><Status value={error ? "failed" : "success"} /> {error}</td>
              <td class="end muted"><Time value={ran_at} /></td>
              <td class="end muted"><Time value={succeeded_at} otherwise="Never" /></td>
            {/snippet}
          </Table>
        {:else}
          <p class="muted">No job has run yet. If this lasts, the worker's cron is not firing.</p>
        {/if}
      {/snippet}
    </Loaded>
  </Section>
</Page>
