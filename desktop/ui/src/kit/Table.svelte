<!-- Cells may have the class `end` or `spare`, like their column, or `wrap` for sentences. -->
<script lang="ts" generics="T">
  import type { Snippet } from "svelte";

  import { router } from "../shell/router.svelte.ts";
  import type { Column } from "./table.ts";

  interface Props {
    label: string;
    columns: Column[];
    items: T[];
    key: (item: T) => string | number;
    row: Snippet<[T]>;
    /** Where a click on the row leads. One of its cells has the same link, for the keyboard. */
    href?: (item: T) => string;
    /** In place of `href`, for a row that has no page. */
    onopen?: (item: T) => void;
    /** The heading of a first column of checkboxes. */
    selectAll?: Snippet;
  }

  const { label, columns, items, key, row, href, onopen, selectAll }: Props = $props();

  function open(event: MouseEvent, item: T) {
    const isOnControl = (event.target as Element).closest("a, button, input, label");
    if (isOnControl || getSelection()?.toString()) return;
    if (href) router.go(href(item));
    else onopen?.(item);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
<div class="scroller" role="group" aria-label={label} tabindex="0">
  <table aria-label={label}>
    <thead>
      <tr>
        {#if selectAll}<th class="select">{@render selectAll()}</th>{/if}
        {#each columns as column (column)}
          {@const { label, end, hidden, spare } =
            typeof column === "string" ? { label: column } : column}
          <th scope="col" class:end class:spare>
            <span class:visually-hidden={hidden}>{label}</span>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each items as item (key(item))}
        <tr
          class:linked={href ?? onopen}
          onclick={(event) => {
            open(event, item);
          }}
        >
          {@render row(item)}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  table :global(td) {
    padding: 6px 8px;
    border-bottom: 1px solid var(--line);
    text-align: left;
    white-space: nowrap;
  }
  table :global(td) {
    height: 37px;
  }
  /* No one value may push the other columns out of view. */
  table :global(td .id) {
    max-width: calc(clamp(120px, 17vw, 290px) - 32px);
  }
  table :global(td:not(.wrap, .end, :has(> button, > .row))) {
    max-width: clamp(120px, 17vw, 290px);
    overflow: hidden;
    text-overflow: ellipsis;
  }
  th {
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 560;
  }
  .select {
    width: 28px;
  }
  table :global(.end) {
    text-align: right;
  }
  table :global(.end + :not(.end)) {
    padding-left: 24px;
  }
  table :global(.end > .row) {
    flex-wrap: nowrap;
    justify-content: end;
    gap: 6px;
  }
  table :global(td.wrap) {
    min-width: 130px;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .linked {
    cursor: pointer;
  }
  .linked:hover {
    background: var(--surface-sunken);
  }
  @media (max-width: 1100px) {
    table :global(.spare) {
      display: none;
    }
  }
  table :global(td > button + button) {
    margin-left: 4px;
  }
</style>
