<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { PROVIDERS } from "./names.ts";

  const { connection }: { connection: Schemas["Connection"] } = $props();

  const REPLACED = "Only if it has changed. The old one counts for four more days.";
  const form = $state({
    client_id: "",
    client_secret: "",
    webhook_id: "",
    api_key: "",
    webhook_secret: "",
  });
  const body = () =>
    Object.fromEntries(Object.entries(form).map(([name, text]) => [name, optional(text)]));
</script>

<FormDialog
  title="Reconnect {PROVIDERS[connection.provider]}"
  submitLabel="Reconnect"
  operation="provider.reconnect"
  input={() => ({ path: { provider: connection.id }, body: body() })}
  done="The new credentials are in use."
>
  {#if connection.provider === "paypal"}
    <Field label="Client id" name="client_id" bind:value={form.client_id} />
    <Field
      label="Client secret"
      name="client_secret"
      type="password"
      bind:value={form.client_secret}
    />
    <Field
      label="Webhook id"
      name="webhook_id"
      optional
      hint={REPLACED}
      bind:value={form.webhook_id}
    />
  {:else}
    <Field label="API key" name="api_key" type="password" bind:value={form.api_key} />
  {/if}
  {#if connection.provider === "btcpay"}
    <Field
      label="Webhook secret"
      name="webhook_secret"
      type="password"
      optional={!connection.disconnected_at}
      hint={connection.disconnected_at ? "From the webhook's settings at BTCPay." : REPLACED}
      bind:value={form.webhook_secret}
    />
  {/if}
</FormDialog>
