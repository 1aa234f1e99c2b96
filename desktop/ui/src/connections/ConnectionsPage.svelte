<script lang="ts">
  import Plug from "@lucide/svelte/icons/plug";

  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import AuthorizeBtcPayDialog from "../btcpay/AuthorizeBtcPayDialog.svelte";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import ConnectPayPalDialog from "../paypal/ConnectPayPalDialog.svelte";
  import ConnectZapriteDialog from "../zaprite/ConnectZapriteDialog.svelte";
  import ConnectionCard from "./ConnectionCard.svelte";

  const connections = new Resource(() => readAll("provider.list", {}));
</script>

<Page
  title="Providers"
  description="Where this brand's money goes. Changing that needs the master key."
>
  {#snippet actions()}
    <AddButton variant="plain" action="provider.connect_paypal" dialog={ConnectPayPalDialog}>
      Connect PayPal
    </AddButton>
    <AddButton variant="plain" action="provider.authorize_btcpay" dialog={AuthorizeBtcPayDialog}>
      Connect BTCPay
    </AddButton>
    <AddButton variant="plain" action="provider.connect_zaprite" dialog={ConnectZapriteDialog}>
      Connect Zaprite
    </AddButton>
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
