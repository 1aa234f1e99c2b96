<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import ReconnectDialog, { REPLACED_HINT } from "../connections/ReconnectDialog.svelte";
  import Field from "../kit/Field.svelte";

  const { connection }: { connection: ConnectionTo<"btcpay"> } = $props();

  const credentials = $state({ api_key: "", webhook_secret: "" });
</script>

<ReconnectDialog name="BTCPay" {connection} {credentials}>
  <Field label="API key" name="api_key" type="password" bind:value={credentials.api_key} />
  <Field
    label="Webhook secret"
    name="webhook_secret"
    type="password"
    optional={!connection.disconnected_at}
    hint={connection.disconnected_at ? "From the webhook's settings at BTCPay." : REPLACED_HINT}
    bind:value={credentials.webhook_secret}
  />
</ReconnectDialog>
