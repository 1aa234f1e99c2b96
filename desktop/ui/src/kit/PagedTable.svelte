<script lang="ts" generics="Id extends ListId">
  import SearchX from "@lucide/svelte/icons/search-x";
  import type { ComponentProps, Snippet } from "svelte";

  import type { PagedList } from "../api/resource.svelte.ts";
  import type { Item, ListId } from "../api/types.ts";
  import { router, withQuery } from "../shell/router.svelte.ts";
  import Button from "./Button.svelte";
  import Empty from "./Empty.svelte";
  import Loaded from "./Loaded.svelte";
  import Table from "./Table.svelte";

  interface Props extends Omit<ComponentProps<typeof Table<Item<Id>>>, "items"> {
    list: PagedList<Id>;
    /** The filters from the route. If any is set, an empty list is put down to them. */
    filters?: object;
    empty: Snippet;
  }

  const { list, filters = {}, empty, ...table }: Props = $props();
</script>

<Loaded resource={list}>
  {#snippet children({ items, next_cursor })}
    {#if items.length > 0}
      <Table {items} {...table} />
      {#if next_cursor}
        <div class="row">
          <Button busy={list.isLoading} onclick={list.showMore}>Show more</Button>
          <span class="muted small">{items.length} shown</span>
        </div>
      {/if}
    {:else if Object.keys(filters).length > 0}
      <Empty title="Nothing matches these filters" icon={SearchX}>
        {#snippet actions()}
          <Button
            onclick={() => {
              router.go(withQuery(router.path, { view: router.get("view") }));
            }}
          >
            Clear filters
          </Button>
        {/snippet}
      </Empty>
    {:else}
      {@render empty()}
    {/if}
  {/snippet}
</Loaded>
