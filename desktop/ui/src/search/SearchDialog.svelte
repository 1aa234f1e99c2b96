<!-- The one search box: pages by name, and anything else by its id. -->
<script lang="ts">
  import Search from "@lucide/svelte/icons/search";

  import { call } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { words } from "../kit/format.ts";
  import Modal from "../kit/Modal.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";
  import { allScreens } from "../shell/screens.ts";
  import { session } from "../shell/session.svelte.ts";

  const LONGEST_PLAYER_ID = 127;
  const PAUSE_MS = 120;
  const KINDS: Partial<Record<string, string>> = { user: "Operator", webhook: "Event" };
  const id = $props.id();

  let text = $state("");
  let position = $state(0);
  let wantsToOpen = $state(false);
  const q = $derived(text.trim());

  const hits = new Resource(async () => {
    const asked = q;
    if (asked) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (!asked || asked !== q) return { asked, items: [] };
    const { items } = await call("search.run", { query: { q: asked } });
    return { asked, items, hasEvents: items.length === 0 && (await isNamedInEvents(asked)) };
  });

  async function isNamedInEvents(player: string): Promise<boolean> {
    if (!session.may("webhook.list") || player.length > LONGEST_PLAYER_ID) return false;
    return (await call("webhook.list", { query: { player, limit: 1 } })).items.length > 0;
  }

  const results = $derived.by(() => {
    const pages = allScreens().filter(({ title }) =>
      ` ${title}`.toLowerCase().includes(` ${q.toLowerCase()}`),
    );
    const found = hits.value?.asked === q ? hits.value.items : [];
    return [
      ...pages.map(({ title, path }) => ({ kind: "Page", title, detail: null, href: path })),
      ...found.map((hit) => ({
        ...hit,
        kind: KINDS[hit.kind] ?? words(hit.kind),
        href: links[hit.kind](hit.id),
      })),
      // A player whose only payment is held has no record, and has events all the same.
      ...(hits.value?.asked === q && hits.value.hasEvents && pages.length === 0
        ? [
            {
              kind: "Player",
              title: q,
              detail: "Named only in events",
              href: links.player(q),
            },
          ]
        : []),
    ];
  });

  function open(href: string) {
    dialogs.close();
    router.go(href);
  }

  // Enter straight after pasting an id opens the result as soon as there is one.
  $effect(() => {
    const chosen = results[position];
    if (wantsToOpen && chosen) open(chosen.href);
  });

  $effect(() => {
    document.getElementById(`${id}-${position}`)?.scrollIntoView({ block: "nearest" });
  });

  function onkeydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) position = (position + step + results.length) % Math.max(results.length, 1);
    else if (event.key === "Enter") wantsToOpen = true;
    else return;
    event.preventDefault();
  }
</script>

<Modal label="Search" width={580} onclose={dialogs.close}>
  <div class="box">
    <Search size={16} aria-hidden="true" />
    <input
      role="combobox"
      aria-label="Search"
      aria-expanded={results.length > 0}
      aria-controls={id}
      aria-activedescendant={results[position] ? `${id}-${position}` : undefined}
      placeholder="A player, a payer's e-mail address, any id, or a page"
      maxlength="254"
      autocomplete="off"
      spellcheck="false"
      bind:value={text}
      oninput={() => ([position, wantsToOpen] = [0, false])}
      {onkeydown}
    />
  </div>
  <div {id} class="results" role="listbox" aria-label="Results" hidden={results.length === 0}>
    {#each results as result, index (index)}
      <a
        id="{id}-{index}"
        role="option"
        tabindex="-1"
        href={result.href}
        aria-selected={index === position}
        onpointermove={() => (position = index)}
        onclick={dialogs.close}
      >
        <span class="kind muted small">{result.kind}</span>
        <strong>{result.title}</strong>
        <span class="muted">{result.detail}</span>
      </a>
    {/each}
  </div>
  {#if q && !hits.isLoading && !hits.problem && results.length === 0}
    <div class="advice stack">
      <strong>Nothing in {session.brandNames([context.brandId])} matches</strong>
      <p>
        Search takes a whole id or e-mail address, or the start of a player's id or name, with its
        accents.
      </p>
      <p>
        The transaction id on a buyer's PayPal receipt is not the seller's, so Bursar does not know
        it. Ask for the e-mail address of their PayPal account, or the id that starts with
        <code>I-</code> under their automatic payments.
      </p>
    </div>
  {/if}
  <p class="keys muted small" role="status">
    {#if hits.problem}{hits.problem.message}
    {:else if q && hits.isLoading}Searching…
    {:else}<kbd>↑</kbd> <kbd>↓</kbd> to choose, <kbd>Enter</kbd> to open, <kbd>Esc</kbd> to close{/if}
  </p>
</Modal>

<style>
  .advice {
    gap: 8px;
    padding: 14px 16px;
  }
  .box {
    display: flex;
    align-items: center;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
  .box input {
    flex: 1;
    border: 0;
    outline: 0;
    box-shadow: none;
    font-size: 15px;
  }
  .results {
    padding: 6px;
    overflow-y: auto;
  }
  a {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 6px 10px;
    overflow: hidden;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
    white-space: nowrap;
  }
  a[aria-selected="true"] {
    background: var(--accent-soft);
  }
  .kind {
    flex: 0 0 76px;
  }
  .keys {
    padding: 8px 16px;
    border-top: 1px solid var(--line);
  }
</style>
