<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";

  import { context } from "../api/context.svelte.ts";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import Page from "../kit/Page.svelte";
  import { end } from "../kit/table.ts";
  import Table from "../kit/Table.svelte";
  import Time from "../kit/Time.svelte";
  import { session } from "../shell/session.svelte.ts";
  import NewBrandDialog from "./NewBrandDialog.svelte";
</script>

<Page
  title="Brands"
  description="Each game or site has its own players, plans, providers and keys."
>
  {#snippet actions()}
    <Button
      variant="primary"
      icon={Plus}
      action="brand.create"
      onclick={() => {
        dialogs.open(NewBrandDialog, {});
      }}
    >
      New brand
    </Button>
  {/snippet}
  <Table
    label="Brands"
    columns={["Name", "Code", "X-Brand-Id", end("Created")]}
    items={session.brands}
    key={(brand) => brand.id}
  >
    {#snippet row(brand)}
      <td class="wrap">
        <a href="/admin?brand={brand.id}">{brand.name}</a>
        {#if brand.id === context.brandId}<Badge tone="info">Selected</Badge>{/if}
      </td>
      <td><Id value={brand.code} /></td>
      <td><Id value={String(brand.id)} /></td>
      <td class="end muted"><Time value={brand.created_at} /></td>
    {/snippet}
  </Table>
</Page>
