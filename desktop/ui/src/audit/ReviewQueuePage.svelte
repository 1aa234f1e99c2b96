<!-- Worked by keyboard: J and K move, A acknowledges, F flags. The next item takes each one's place. -->
<script lang="ts">
  import ListChecks from "@lucide/svelte/icons/list-checks";

  import { Action } from "../api/action.svelte.ts";
  import { context } from "../api/context.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { words } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import Tabs from "../kit/Tabs.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { router } from "../shell/router.svelte.ts";
  import { waiting } from "../shell/waiting.svelte.ts";
  import BrandsFilter from "./BrandsFilter.svelte";
  import EntryDetail from "./EntryDetail.svelte";
  import { Queue } from "./queue.svelte.ts";
  import Remarks from "./Remarks.svelte";
  import ReplyDialog from "./ReplyDialog.svelte";
  import ReviewList from "./ReviewList.svelte";

  const query = $derived(routeFilters<"review.list">("state", "all_brands"));
  const queue = new Queue(() => query);
  const { list } = queue;
  const action = new Action();

  const item = $derived(queue.item);
  // Until the list has been read again, it still shows the item that was just dealt with.
  const isBusy = $derived(action.isBusy || list.isLoading);

  const tabs = $derived(
    (["pending", "flagged", "acknowledged"] as const).map((state) => ({
      label: words(state),
      href: router.with({ state }),
      isCurrent: state === (query.state ?? "pending"),
      count: state === "acknowledged" || query.all_brands ? undefined : waiting.reviews?.[state],
    })),
  );

  const seq = $derived(item?.seq);
  $effect(() => {
    if (seq) action.problem = undefined;
  });

  const settle = (message: string) => () => {
    queue.release();
    toast(message);
  };

  async function acknowledge() {
    if (!item?.permissions.canAcknowledge || isBusy) return;
    const path = { audit_entry: String(item.seq) };
    const body = { remarks_seen: queue.remarksSeen };
    if (await action.run("review.acknowledge", { path, body })) settle("Acknowledged.")();
    else if (action.problem?.code === "changed_meanwhile") {
      // One that is still in this list may now be acknowledged. A new flag is settled under Flagged.
      if (query.state === "flagged" && queue.position >= 0) queue.choose(queue.position);
      context.invalidate();
    }
  }

  function flag() {
    if (!item?.permissions.canFlag || isBusy) return;
    const path = { audit_entry: String(item.seq) };
    confirm({
      title: "Flag this action?",
      consequence: `${item.sentence} They are asked to answer, and the action is not undone.`,
      brand: item.entry.brand_id ?? undefined,
      submitLabel: "Flag",
      reason: "required",
      operation: "review.flag",
      input: (reason = "") => ({ path, body: { reason } }),
      done: settle("Flagged."),
    });
  }

  function onkeydown(event: KeyboardEvent) {
    const isTyping = (event.target as Element).matches("input, select, textarea");
    if (isTyping || dialogs.current || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 }[event.key];
    const act = { a: acknowledge, f: flag }[event.key];
    if (step) queue.move(step);
    // A key that is held down must not work through the queue.
    else if (act && !event.repeat) act();
    if (step || act) event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<Page
  title="Review queue"
  description="Weighty actions get a second pair of eyes, within seven days."
>
  {#snippet actions()}
    <span class="muted small">
      <kbd>J</kbd> <kbd>K</kbd> move · <kbd>A</kbd> acknowledge · <kbd>F</kbd> flag
    </span>
  {/snippet}
  <Tabs label="State" {tabs} />
  <div class="row"><BrandsFilter /></div>
  <Loaded resource={list}>
    {#snippet children({ items, next_cursor })}
      {#if item}
        <div class="panes">
          <div class="stack">
            <ReviewList
              {items}
              position={queue.position}
              onchoose={(place) => queue.choose(place)}
            />
            {#if next_cursor}<Button onclick={list.showMore}>Show more</Button>{/if}
          </div>
          <section class="stack" aria-label="Selected action">
            <h2 aria-live="polite">{item.sentence}</h2>
            <div class="row">
              {#if item.state !== "acknowledged"}
                {#if item.state === "flagged"}
                  <Button action="review.reply" onclick={() => dialogs.open(ReplyDialog, { item })}>
                    Reply
                  </Button>
                {:else}
                  <Button aria-keyshortcuts="F" refusal={item.refusals.canFlag} onclick={flag}>
                    Flag
                  </Button>
                {/if}
                <Button
                  aria-keyshortcuts="A"
                  variant="primary"
                  busy={isBusy}
                  refusal={item.refusals.canAcknowledge}
                  onclick={acknowledge}
                >
                  Acknowledge
                </Button>
              {/if}
            </div>
            {#if action.problem}<ProblemBanner problem={action.problem} />{/if}
            {#if item.state === "pending" && item.refusals.canAcknowledge}
              <Banner tone="neutral">{item.refusals.canAcknowledge.message}</Banner>
            {/if}
            <Remarks {item} />
            <EntryDetail entry={item.entry} />
          </section>
        </div>
      {:else if items.length === 0}
        <Empty title="Nothing is {query.state ?? 'waiting for review'}" icon={ListChecks}>
          Replays, refunds, payouts and changes to balances, scopes, keys and providers come here
          after they are made.
        </Empty>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(230px, 36%) minmax(0, 1fr);
    align-items: start;
    gap: 20px;
  }
  section {
    position: sticky;
    top: 16px;
  }
  h2 {
    overflow-wrap: anywhere;
  }
</style>
