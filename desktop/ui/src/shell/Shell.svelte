<script lang="ts">
  import SearchIcon from "@lucide/svelte/icons/search";
  import { untrack } from "svelte";

  import { context } from "../api/context.svelte.ts";
  import { Problem } from "../api/problem.ts";
  import { followFeed } from "../feed/follow.ts";
  import { host } from "../host/current.ts";
  import Badge from "../kit/Badge.svelte";
  import Notice from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { keptDraftOf } from "../kit/drafts.ts";
  import OpenDialog from "../kit/OpenDialog.svelte";
  import Page from "../kit/Page.svelte";
  import ProblemView from "../kit/ProblemView.svelte";
  import SearchDialog from "../search/SearchDialog.svelte";
  import { keepBrandInAddress } from "./brand-in-address.svelte.ts";
  import { parts } from "./parts.svelte.ts";
  import { router } from "./router.svelte.ts";
  import { routeAt } from "./screens.ts";
  import { session } from "./session.svelte.ts";
  import Sidebar from "./Sidebar.svelte";
  import UserMenu from "./UserMenu.svelte";
  import { waiting } from "./waiting.svelte.ts";

  const { Banner } = host.parts;

  let main: HTMLElement | undefined;
  const route = $derived(routeAt(router.path));
  /** A page is made afresh for each of these, so it never shows another's data. */
  const place = $derived(`${context.brandId} ${router.path}`);

  keepBrandInAddress();

  $effect(() => {
    if (!place) return;
    main?.scrollTo(0, 0);
    main?.focus();
    return dialogs.close;
  });

  $effect(() => {
    if (context.brandId) waiting.clear();
  });

  $effect(() => {
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions -- subscribes
    context.revision;
    void parts.load(context.brandId);
  });

  const mayListen = $derived(session.may("feed.view"));
  $effect(() => {
    const { brandId } = context;
    if (mayListen) return untrack(() => followFeed(brandId, waiting));
  });

  // Also runs again when the brand or the caller changes. The caller is read anew after each action.
  $effect(() => {
    waiting.follow("held_events", "reviews");
    void waiting.load();
  });

  let draft = $state<string>();
  $effect(() => {
    // Read again as each dialog closes, since that may have been the one.
    if (!dialogs.current) draft = keptDraftOf(session.me?.id);
  });

  function search() {
    if (!untrack(() => dialogs.current)) dialogs.open(SearchDialog, {});
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    search();
  }
</script>

<svelte:window {onkeydown} />

<div class="shell">
  <button class="skip" onclick={() => main?.focus()}>Skip to the page</button>
  {#if parts.isKnown}<Sidebar />{/if}
  <div class="content">
    <header>
      <button class="search" onclick={search} aria-keyshortcuts="Control+K Meta+K">
        <SearchIcon size={14} aria-hidden="true" />
        <span>Search for a player, an id or a page</span>
        <kbd>{navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl"} K</kbd>
      </button>
      <span role="status">
        {#if context.isOffline}<Badge tone="danger">Offline</Badge>{/if}
      </span>
      <UserMenu />
    </header>
    {#if Banner}<Banner />{/if}
    {#if draft}
      <div class="draft">
        <Notice title="What you typed in “{draft}” has been kept">
          Open it again to go on.
          {#snippet actions()}
            <Button small onclick={() => (draft = keptDraftOf(undefined))}>Discard it</Button>
          {/snippet}
        </Notice>
      </div>
    {/if}
    <main tabindex="-1" bind:this={main}>
      {#key place}
        {#if route}
          <route.component id={route.id} />
        {:else}
          <Page title="Not found">
            <ProblemView problem={new Problem("not_found", "There is no such page.")} />
          </Page>
        {/if}
      {/key}
    </main>
  </div>
</div>

<OpenDialog />

<style>
  .shell {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(196px, 17vw, 220px) minmax(0, 1fr);
    min-height: 0;
  }
  .content {
    display: flex;
    grid-column: 2;
    flex-direction: column;
    min-width: 0;
  }
  header {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 9px clamp(20px, 2.5vw, 36px);
    border-bottom: 1px solid var(--line);
  }
  .search {
    display: flex;
    flex: 0 1 380px;
    align-items: center;
    gap: 8px;
    height: var(--control-height);
    margin-right: auto;
    padding: 0 6px 0 10px;
    border-radius: var(--radius);
    background: var(--surface-hover);
    color: var(--text-muted);
    white-space: nowrap;
  }
  .draft {
    padding: 12px clamp(20px, 2.5vw, 36px) 0;
  }
  kbd {
    margin-left: auto;
  }
  main {
    position: relative;
    flex: 1;
    overflow-y: auto;
  }
  .skip {
    position: fixed;
    top: 8px;
    left: 8px;
    z-index: 5;
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--surface-raised);
  }
  .skip:not(:focus) {
    translate: 0 -60px;
  }
</style>
