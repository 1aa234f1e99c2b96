<script lang="ts">
  import Plug from "@lucide/svelte/icons/plug";

  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import CopyBox from "../kit/CopyBox.svelte";
  import Empty from "../kit/Empty.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import { withQuery } from "../shell/router.svelte.ts";
  import ConnectBtcPayDialog from "./ConnectBtcPayDialog.svelte";
  import ConnectPayPalDialog from "./ConnectPayPalDialog.svelte";
  import { PROVIDERS } from "./names.ts";

  const connections = new Resource(() => readAll("provider.list", {}));
</script>

<Page
  title="Providers"
  description="Where this brand's money goes. Connecting one needs the master key."
>
  {#snippet actions()}
    <AddButton variant="plain" action="provider.connect_paypal" dialog={ConnectPayPalDialog}>
      Connect PayPal
    </AddButton>
    <AddButton variant="plain" action="provider.connect_btcpay" dialog={ConnectBtcPayDialog}>
      Connect BTCPay
    </AddButton>
  {/snippet}
  <Loaded resource={connections}>
    {#snippet children(items)}
      {#each items as connection (connection.id)}
        <Section title={PROVIDERS[connection.provider]}>
          {#snippet actions()}
            <a href={withQuery("/admin/webhooks", { connection: connection.id })}>
              View its events
            </a>
          {/snippet}
          <Facts>
            {#if connection.provider === "paypal"}
              <Fact label="Environment">{words(connection.environment)}</Fact>
              <Fact label="Webhook id"><Id value={connection.webhook_id} /></Fact>
            {:else}
              <Fact label="Server">{connection.url}</Fact>
              <Fact label="Store"><Id value={connection.store_id} /></Fact>
            {/if}
            <Fact label="Connection"><Id value={connection.id} /></Fact>
            <Fact label="Connected"><Time value={connection.created_at} /></Fact>
          </Facts>
          <p class="muted small">{PROVIDERS[connection.provider]} must send its webhooks to:</p>
          <CopyBox label="Webhook address" value={connection.webhook_url} />
        </Section>
      {:else}
        <Empty title="No provider is connected" icon={Plug}>
          Connect a PayPal account or a BTCPay store to start taking payments.
        </Empty>
      {/each}
    {/snippet}
  </Loaded>
</Page>
