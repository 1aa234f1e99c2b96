<!-- The codes of one batch, or of all. -->
<script lang="ts">
  import Gift from "@lucide/svelte/icons/gift";

  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import Empty from "../kit/Empty.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import { giftText } from "./batches.ts";

  const { batch }: { batch?: string } = $props();

  const STATUSES: Record<Schemas["GiftStatus"], string> = {
    unused: "Unused",
    redeemed: "Redeemed",
    revoked: "Revoked",
    taken_back: "Taken back",
  };

  const list = new PagedList("gift.list", () => ({
    query: { ...routeFilters<"gift.list">("ending", "player", "status"), batch },
  }));

  const statusOf = ({ status, expires_at }: Schemas["GiftCode"]) =>
    status === "unused" && expires_at && Date.parse(expires_at) <= Date.now() ? "expired" : status;

  function revoke({ id, ending }: Schemas["GiftCode"]) {
    confirm({
      title: `Revoke the code that ends in ${ending}?`,
      consequence: "Nobody will be able to redeem it.",
      submitLabel: "Revoke",
      danger: true,
      operation: "gift.revoke",
      input: (reason) => ({ path: { gift_code: id }, body: { reason } }),
      done: "The code was revoked.",
    });
  }

  function takeBack({ id, player }: Schemas["GiftCode"]) {
    confirm({
      title: `Take this gift back from ${player ?? "its player"}?`,
      consequence:
        "What is left of its days ends now. Time that they paid for stays, and the code cannot be used again.",
      submitLabel: "Take back",
      danger: true,
      operation: "gift.take_back",
      input: (reason) => ({ path: { gift_code: id }, body: { reason } }),
      done: "The gift was taken back.",
    });
  }
</script>

<div class="row">
  <Filter name="ending" label="Last four characters" />
  <Filter name="player" label="Player" />
  <Filter name="status" label="Status" options={STATUSES} />
</div>
<PagedTable
  label="Codes"
  {list}
  columns={["Code", "Gives", "Status", "Player", "Redeemed", ACTIONS]}
  key={(it) => it.id}
>
  {#snippet row(code)}
    <td><code>…{code.ending}</code></td>
    <td class="wrap">{giftText(code)}</td>
    <td><Status value={statusOf(code)} /></td>
    <td class="wrap">
      {#if code.player}<a href={links.player(code.player)}>{code.player}</a>{/if}
    </td>
    <td class="muted">
      {#if code.redeemed_at}<Time value={code.redeemed_at} />{/if}
    </td>
    <td class="end">
      {#if code.status === "unused"}
        <Button
          small
          action="gift.revoke"
          onclick={() => {
            revoke(code);
          }}
        >
          Revoke
        </Button>
      {:else if code.status === "redeemed"}
        <Button
          small
          action="gift.take_back"
          onclick={() => {
            takeBack(code);
          }}
        >
          Take back
        </Button>
      {/if}
    </td>
  {/snippet}
  {#snippet empty()}<Empty title="No codes to show" icon={Gift}>
      None has been made, or none fits the filters.
    </Empty>{/snippet}
</PagedTable>
