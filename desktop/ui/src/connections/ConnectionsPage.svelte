<script lang="ts">
  import Plug from "@lucide/svelte/icons/plug";

  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import ConnectionCard from "./ConnectionCard.svelte";
  import { PROVIDER_IDS, providerOf } from "./providers.ts";

  const connections = new Resource(() => readAll("provider.list", {}));
</script>

<Page
  title="Providers"
  description="Where this brand's money goes. Changing that needs the master key."
>
  {#snippet actions()}
    {#each PROVIDER_IDS as id (id)}
      {@const { name, connect } = providerOf(id)}
      <AddButton variant="plain" {...connect}>Connect {name}</AddButton>
    {/each}
  {/snippet}
  <Loaded resource={connections}>
    {#snippet children(items)}
      {#each items as connection (connection.id)}
        <ConnectionCard {connection} />
      {:else}
        <Empty title="No provider is connected" icon={Plug}>
          Connect PayPal, a BTCPay store or Zaprite to start taking payments.
        </Empty>
      {/each}
    {/snippet}
  </Loaded>
</Page>
