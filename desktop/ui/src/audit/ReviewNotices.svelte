<!-- For the overview: flags on one's own actions, and reviews that are overdue in other brands. -->
<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { count } from "../kit/format.ts";
  import { session } from "../shell/session.svelte.ts";
  import { waiting } from "../shell/waiting.svelte.ts";
  import ReplyDialog from "./ReplyDialog.svelte";

  const background = { background: true };
  const user = session.me?.id ?? "";
  const mayCompare = $derived(session.brands.length > 1 && session.may("review.summary"));

  const flags = new Resource(() => call("review.list_own", { path: { user } }, background));
  const everywhere = new Resource(async () => {
    waiting.follow("reviews");
    return mayCompare ? call("review.summary", { query: { all_brands: true } }, background) : null;
  });
  const overdueElsewhere = $derived(
    everywhere.value && waiting.reviews ? everywhere.value.overdue - waiting.reviews.overdue : 0,
  );
</script>

{#each flags.value?.items ?? [] as item (item.seq)}
  {@const last = item.remarks.at(-1)}
  {@const isAnswered = last?.by.id === user}
  <Banner
    tone={isAnswered ? "neutral" : "warning"}
    title={isAnswered ? "You have answered a flag" : "An action of yours was flagged"}
  >
    {item.sentence} “{last?.text}”
    {#snippet actions()}
      <Button small onclick={() => dialogs.open(ReplyDialog, { item })}>Reply</Button>
    {/snippet}
  </Banner>
{/each}
{#if overdueElsewhere > 0}
  <Banner tone="warning" title="{count(overdueElsewhere, 'review')} overdue in other brands">
    {#snippet actions()}<a href="/admin/review-queue?all_brands=true">Open the queue</a>{/snippet}
  </Banner>
{/if}
