<script lang="ts">
  import { context } from "../api/context.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Badge from "../kit/Badge.svelte";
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
    <AddButton action="brand.create" dialog={NewBrandDialog}>New brand</AddButton>
  {/snippet}
  <Table
    label="Brands"
    columns={["Name", { label: "Selection", hidden: true }, "Code", "X-Brand-Id", end("Created")]}
    items={session.brands}
    key={(brand) => brand.id}
  >
    {#snippet row(brand)}
      <td class="wrap"><a href="/admin?brand={brand.id}">{brand.name}</a></td>
      <td>
        {#if brand.id === context.brandId}<Badge tone="info">Selected</Badge>{/if}
      </td>
      <td><Id value={brand.code} /></td>
      <td><Id value={String(brand.id)} /></td>
      <td class="end muted"><Time value={brand.created_at} /></td>
    {/snippet}
  </Table>
</Page>
