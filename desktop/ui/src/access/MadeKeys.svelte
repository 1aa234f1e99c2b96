<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Section from "../kit/Section.svelte";
  import Table from "../kit/Table.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import { inBrand } from "../shell/router.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import { ROLES } from "./keys/keys.ts";

  const { user }: { user: string } = $props();

  const resource = new Resource(() => call("operator.view_reach", { path: { user } }));
</script>

<Section title="Keys that they made">
  <Loaded {resource}>
    {#snippet children({ keys })}
      {#if keys.length > 0}
        <Table
          label="Keys that they made"
          columns={["Name", "Brand", "Role", end("Created")]}
          items={keys}
          key={(key) => key.id}
        >
          {#snippet row(key)}
            <td class="wrap"><a href={inBrand(links.key(key.id), key.brand_id)}>{key.name}</a></td>
            <td class="wrap">{session.brandNames([key.brand_id])}</td>
            <td>{ROLES[key.role].title}</td>
            <td class="end muted"><Time value={key.created_at} /></td>
          {/snippet}
        </Table>
      {:else}
        <p class="muted">None that still works.</p>
      {/if}
    {/snippet}
  </Loaded>
</Section>
