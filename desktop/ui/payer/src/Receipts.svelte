<script lang="ts">
  import { BRAND, call, ofPlayer, type Schemas } from "./api.ts";
  import { day, money } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { List, Task } from "./work.svelte.ts";

  const { player }: { player: Schemas["PlayerSummary"] } = $props();

  const list = new List<Schemas["PaymentReceipt"]>();
  const opening = new Task();
  const path = () => ofPlayer(player.id, "/receipts");
  // Each reload of the account gives a new `player`, and so reads these again.
  $effect(() => void list.load(path()));

  /** A link cannot renew a session that has run out, so a call goes first. */
  async function open(event: MouseEvent & { currentTarget: HTMLAnchorElement }) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { href } = event.currentTarget;
    event.preventDefault();
    if (await opening.run(() => call("GET", `${path()}?limit=1`))) location.assign(href);
  }
</script>

{#if list.problem ?? list.items?.length}
  <section class="stack" aria-labelledby="receipts">
    <h2 id="receipts">Your receipts</h2>
    <Problem text={list.problem ?? opening.problem} />
    {#each list.items ?? [] as receipt (receipt.number)}
      <article class="card">
        <p class="spread">
          <a href="/api/v1{path()}/{receipt.number}?brand={BRAND}" onclick={open}>
            {receipt.kind === "receipt" ? "Receipt" : "Credit note"}
            {receipt.number}
          </a>
          <span class="amount">{receipt.is_void ? "Void" : money(receipt.amount)}</span>
        </p>
        <p class="muted">{day(receipt.happened_at)}, {receipt.description}</p>
      </article>
    {/each}
    {#if list.cursor}<button onclick={() => list.load(path(), list.cursor)}>
        Show earlier receipts
      </button>{/if}
  </section>
{/if}
