<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import ReconnectDialog, { REPLACED_HINT } from "../connections/ReconnectDialog.svelte";
  import Field from "../kit/Field.svelte";

  const { connection }: { connection: ConnectionTo<"paypal"> } = $props();

  const credentials = $state({ client_id: "", client_secret: "", webhook_id: "" });
</script>

<ReconnectDialog name="PayPal" {connection} {credentials}>
  <Field label="Client id" name="client_id" bind:value={credentials.client_id} />
  <Field
    label="Client secret"
    name="client_secret"
    type="password"
    bind:value={credentials.client_secret}
  />
  <Field
    label="Webhook id"
    name="webhook_id"
    optional
    hint={REPLACED_HINT}
    bind:value={credentials.webhook_id}
  />
</ReconnectDialog>
