<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Query, Schemas } from "../api/types.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { moneyText } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";

  const { query }: { query: Query<"claim.list"> } = $props();

  const list = new PagedList("claim.list", () => ({ query }));

  function settle(
    { id, player, owner, offer }: Schemas["Claim"],
    outcome: Schemas["TransferOutcome"],
  ) {
    const hasWorked = outcome === "transferred";
    confirm({
      title: hasWorked ? "Complete this takeover?" : "Fail this takeover?",
      consequence: hasWorked
        ? `${player} gets the region, and the brand gets ${moneyText(offer)}. The app normally reports this itself.`
        : `${player} gets ${moneyText(offer)} back, and ${owner} keeps the region.`,
      submitLabel: hasWorked ? "Complete" : "Fail and refund",
      reason: "required",
      operation: "claim.report",
      input: (reason) => ({ path: { claim: id }, body: { outcome, reason } }),
      done: "The claim is settled.",
    });
  }
</script>

<PagedTable
  label="Takeovers"
  {list}
  columns={[
    end("Offer"),
    "Status",
    "Claimant",
    ...(query.region ? [] : [{ label: "Region", spare: true }]),
    "Outcome",
    end("Made"),
    ACTIONS,
  ]}
  key={(it) => it.id}
>
  {#snippet row(claim)}
    <td class="end"><Amount value={claim.offer} /></td>
    <td><Status value={claim.status} /></td>
    <td><PlayerLink id={claim.player} /></td>
    {#if !query.region}<td class="spare">
        <Id value={claim.region} href={links.region(claim.region)} />
      </td>{/if}
    <td class="wrap muted">
      {#if claim.status === "won"}In escrow. Fails <Time
          value={claim.deadline}
        />{:else}{claim.cause ?? "—"}{/if}
    </td>
    <td class="end muted"><Time value={claim.created_at} /></td>
    <td class="end">
      {#if claim.status === "won"}
        <Button small action="claim.report" onclick={() => settle(claim, "transferred")}>
          Complete
        </Button>
        <Button small action="claim.report" onclick={() => settle(claim, "failed")}>Fail</Button>
      {/if}
    </td>
  {/snippet}
  {#snippet empty()}<p class="muted">
      No claim has been made. The app can make one on a suspended region.
    </p>{/snippet}
</PagedTable>
