<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count } from "../kit/format.ts";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import { giftText, titleOf } from "./batches.ts";
  import Codes from "./Codes.svelte";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("gift.view_batch", { path: { gift_batch: id } }));

  function revokeUnused(unused: number) {
    confirm({
      title: `Revoke ${count(unused, "unused code")}?`,
      consequence:
        "Nobody will be able to redeem them. Those who have redeemed one keep their days.",
      submitLabel: "Revoke",
      danger: true,
      operation: "gift.revoke_batch",
      input: (reason) => ({ path: { gift_batch: id }, body: { reason } }),
      done: "The codes were revoked.",
    });
  }
</script>

<Record {resource} noun="Batch" title={titleOf}>
  {#snippet actions({ unused })}
    {#if unused > 0}
      <Button
        action="gift.revoke_batch"
        onclick={() => {
          revokeUnused(unused);
        }}
      >
        Revoke unused codes
      </Button>
    {/if}
  {/snippet}
  {#snippet children(batch)}
    <Facts>
      <Fact label="Each gives">{giftText(batch)}</Fact>
      <Fact label="Redeemed">{batch.redeemed} of {batch.count}</Fact>
      <Fact label="Expires">
        {#if batch.expires_at}<Time value={batch.expires_at} />{:else}Never{/if}
      </Fact>
      <Fact label="Made"><Time value={batch.created_at} /></Fact>
    </Facts>
    <Section title="Codes"><Codes batch={id} /></Section>
  {/snippet}
</Record>
