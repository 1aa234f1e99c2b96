<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import CopyBox from "../kit/CopyBox.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import { withQuery } from "../shell/router.svelte.ts";
  import { providerOf } from "./providers.ts";

  const { connection }: { connection: Schemas["Connection"] } = $props();

  const { name, ReconnectDialog, ConnectionFacts, ConnectionActions } = $derived(
    providerOf(connection.provider),
  );

  function disconnect() {
    confirm({
      title: `Disconnect ${name}?`,
      consequence: `Bursar erases the credentials and stops recording its payments. Nothing changes at ${name}, which goes on charging any subscribers.`,
      submitLabel: "Disconnect",
      danger: true,
      operation: "provider.disconnect",
      input: (reason) => ({ path: { provider: connection.id }, body: { reason } }),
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
        {#if ConnectionActions}<ConnectionActions {connection} />{/if}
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
    {#if ConnectionFacts}<ConnectionFacts {connection} />{/if}
    <Fact label="Connection"><Id value={connection.id} /></Fact>
    <Fact label="Connected"><Time value={connection.created_at} /></Fact>
  </Facts>
  {#if !connection.disconnected_at}
    <p class="muted small">{name} must send its webhooks to:</p>
    <CopyBox label="Webhook address" value={connection.webhook_url} />
  {/if}
</Section>
