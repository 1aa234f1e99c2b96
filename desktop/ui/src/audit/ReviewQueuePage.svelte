<!-- Worked by keyboard: J and K move, A acknowledges, F flags. The next item takes each one's place. -->
<script lang="ts">
  import ListChecks from "@lucide/svelte/icons/list-checks";

  import { operatorNames } from "../access/operators.ts";
  import { Action } from "../api/action.svelte.ts";
  import { PagedList } from "../api/resource.svelte.ts";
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
  import EntryDetail from "./EntryDetail.svelte";
  import ReviewList from "./ReviewList.svelte";
  import ReviewOutcome from "./ReviewOutcome.svelte";

  const query = $derived(routeFilters<"review.list">("state"));
  const list = new PagedList("review.list", () => ({ query }));
  const nameOf = operatorNames();
  const action = new Action();

  let wanted = $state(0);
  const position = $derived(Math.min(wanted, list.items.length - 1));
  const item = $derived(list.items[position]);
  // Until the list has been read again, it still shows the item that was just dealt with.
  const isBusy = $derived(action.isBusy || list.isLoading);

  const tabs = $derived(
    (["pending", "flagged", "acknowledged"] as const).map((state) => ({
      label: words(state),
      href: router.with({ state }),
      isCurrent: state === (query.state ?? "pending"),
      count: state === "acknowledged" ? undefined : waiting.reviews?.[state],
    })),
  );

  $effect(() => {
    if (query) choose(0);
  });

  function choose(index: number) {
    wanted = Math.max(0, index);
    action.problem = undefined;
  }

  async function acknowledge() {
    if (!item?.permissions.canAcknowledge || isBusy) return;
    const input = { path: { audit_entry: String(item.seq) }, body: {} };
    if (await action.run("review.acknowledge", input)) toast("Acknowledged.");
  }

  function flag() {
    if (!item?.permissions.canFlag || isBusy) return;
    const path = { audit_entry: String(item.seq) };
    confirm({
      title: `Flag ${item.entry.action}?`,
      consequence:
        "It stays under Flagged until someone has looked into it. The action is not undone.",
      submitLabel: "Flag",
      reason: "required",
      operation: "review.flag",
      input: (reason = "") => ({ path, body: { reason } }),
      done: "Flagged.",
    });
  }

  function onkeydown(event: KeyboardEvent) {
    const isTyping = (event.target as Element).matches("input, select, textarea");
    if (isTyping || dialogs.current || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { j: 1, ArrowDown: 1, k: -1, ArrowUp: -1 }[event.key];
    const act = { a: acknowledge, f: flag }[event.key];
    if (step) choose(position + step);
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
  <Loaded resource={list}>
    {#snippet children({ items, next_cursor })}
      {#if item}
        <div class="panes">
          <div class="stack">
            <ReviewList {items} {position} {nameOf} onchoose={choose} />
            {#if next_cursor}<Button onclick={list.showMore}>Show more</Button>{/if}
          </div>
          <section class="stack" aria-label="Selected action">
            <div class="row">
              <h2 aria-live="polite">{item.entry.action}</h2>
              {#if item.state !== "acknowledged"}
                <Button aria-keyshortcuts="F" refusal={item.refusals.canFlag} onclick={flag}>
                  Flag
                </Button>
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
            <ReviewOutcome {item} {nameOf} />
            <EntryDetail entry={item.entry} {nameOf} />
          </section>
        </div>
      {:else}
        <Empty title="Nothing is {query.state ?? 'waiting for review'}" icon={ListChecks}>
          Replays, refunds and changes to scopes, keys and providers come here after they are made.
        </Empty>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(210px, 32%) minmax(0, 1fr);
    align-items: start;
    gap: 20px;
  }
  section {
    position: sticky;
    top: 16px;
  }
  h2 {
    margin-right: auto;
  }
</style>
