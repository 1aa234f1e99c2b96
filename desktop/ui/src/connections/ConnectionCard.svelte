<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import CopyBox from "../kit/CopyBox.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime, words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import { withQuery } from "../shell/router.svelte.ts";
  import { PROVIDERS } from "./names.ts";
  import ReconnectDialog from "./ReconnectDialog.svelte";

  const { connection }: { connection: Schemas["Connection"] } = $props();

  const name = $derived(PROVIDERS[connection.provider]);
  const input = (reason?: string) => ({ path: { provider: connection.id }, body: { reason } });

  function rotate() {
    confirm({
      title: "Rotate the webhook's secret?",
      consequence:
        "BTCPay gets a new one. The old one counts for four more days, so no delivery is lost.",
      submitLabel: "Rotate secret",
      operation: "provider.rotate_secret",
      input,
      done: "The secret was rotated.",
    });
  }

  function disconnect() {
    confirm({
      title: `Disconnect ${name}?`,
      consequence: `Bursar erases the credentials and stops recording its payments. Nothing changes at ${name}, which goes on charging any subscribers.`,
      submitLabel: "Disconnect",
      danger: true,
      operation: "provider.disconnect",
      input,
      done: `${name} is disconnected.`,
    });
  }
</script>

<Section title={name}>
  {#snippet actions()}
    <div class="row">
      <a href={withQuery("/admin/webhooks", { connection: connection.id })}>View its events</a>
      <Button small onclick={() => dialogs.open(ReconnectDialog, { connection })}>Reconnect</Button>
      {#if !connection.disconnected_at}
        {#if connection.provider === "btcpay"}<Button small onclick={rotate}>
            Rotate secret
          </Button>{/if}
        <Button small onclick={disconnect}>Disconnect</Button>
      {/if}
    </div>
  {/snippet}
  {#if connection.disconnected_at}
    <Banner tone="neutral">Disconnected on {exactTime(connection.disconnected_at)}.</Banner>
  {:else if connection.failing_since}
    <Banner tone="danger" title="Failing since {exactTime(connection.failing_since)}">
      {connection.last_error}
    </Banner>
  {/if}
  <Facts>
    {#if connection.provider === "paypal"}
      <Fact label="Environment">{words(connection.environment)}</Fact>
      <Fact label="Webhook id"><Id value={connection.webhook_id} /></Fact>
    {:else if connection.provider === "btcpay"}
      <Fact label="Server">{connection.url}</Fact>
      <Fact label="Store"><Id value={connection.store_id} /></Fact>
      <Fact label="Network">{words(connection.network)}</Fact>
    {/if}
    <Fact label="Connection"><Id value={connection.id} /></Fact>
    <Fact label="Connected"><Time value={connection.created_at} /></Fact>
  </Facts>
  {#if !connection.disconnected_at}
    <p class="muted small">{name} must send its webhooks to:</p>
    <CopyBox label="Webhook address" value={connection.webhook_url} />
  {/if}
</Section>
