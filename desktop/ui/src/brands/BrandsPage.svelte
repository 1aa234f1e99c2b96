<script lang="ts">
  import { context } from "../api/context.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import Page from "../kit/Page.svelte";
  import Table from "../kit/Table.svelte";
  import { ACTIONS } from "../kit/table.ts";
  import { session } from "../shell/session.svelte.ts";
  import BrandDialog from "./BrandDialog.svelte";
  import GlobalSettings from "./GlobalSettings.svelte";

  function switchEnabled({ id, name, enabled }: Schemas["Brand"]) {
    const verb = enabled ? "Disable" : "Enable";
    confirm({
      title: `${verb} ${name}?`,
      consequence: enabled
        ? "It sells nothing, and only staff can reach it. Payments that are still made are recorded."
        : "It sells again, and its app can reach it.",
      submitLabel: `${verb} brand`,
      danger: enabled,
      brand: id,
      operation: "brand.edit",
      input: (reason) => ({ path: { brand: id }, body: { enabled: !enabled, reason } }),
      done: `${name} was ${verb.toLowerCase()}d.`,
    });
  }
</script>

<Page
  title="Brands"
  description="Each game or site has its own players, plans, providers and keys."
>
  {#snippet actions()}
    <AddButton action="brand.create" dialog={BrandDialog}>New brand</AddButton>
  {/snippet}
  <Table
    label="Brands"
    columns={["Name", "Code", "X-Brand-Id", "Domains", ACTIONS]}
    items={session.brands}
    key={(brand) => brand.id}
  >
    {#snippet row(brand)}
      <td class="wrap">
        <a href="/admin?brand={brand.id}">{brand.name}</a>
        {#if brand.id === context.brandId}<Badge tone="info">Selected</Badge>{/if}
        {#if !brand.enabled}<Badge tone="warning">Disabled</Badge>{/if}
      </td>
      <td><Id value={brand.code} /></td>
      <td><Id value={String(brand.id)} /></td>
      <td><Chips values={brand.domains} /></td>
      <td class="end">
        <Button small action="brand.edit" onclick={() => dialogs.open(BrandDialog, { brand })}>
          Edit
        </Button>
        <Button small action="brand.edit" onclick={() => switchEnabled(brand)}>
          {brand.enabled ? "Disable" : "Enable"}
        </Button>
      </td>
    {/snippet}
  </Table>
  <GlobalSettings />
</Page>
