<script lang="ts">
  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { session } from "../shell/session.svelte.ts";

  let environment = $state<Schemas["PayPalEnvironment"]>(
    session.status?.sandbox ? "sandbox" : "live",
  );
  const credentials = $state({ client_id: "", client_secret: "" });
  let webhookId = $state("");

  const connections = new Resource(() => readAll("provider.list", {}));
  const isConnected = $derived(
    connections.value?.some(
      (it) => it.provider === "paypal" && it.environment === environment && !it.disconnected_at,
    ),
  );
</script>

<FormDialog
  title="Connect PayPal"
  submitLabel="Connect"
  operation="provider.connect_paypal"
  input={() => ({ body: { ...credentials, environment, webhook_id: optional(webhookId) } })}
  done="PayPal is connected."
>
  {#if isConnected}
    <Banner tone="warning" title="This brand is already connected to PayPal">
      Connect again only for another account. The same one would send every event twice. For new
      credentials, use Reconnect on its card.
    </Banner>
  {/if}
  <SelectField
    label="Environment"
    name="environment"
    options={{ live: "Live", sandbox: "Sandbox" }}
    bind:value={environment}
  />
  <Field
    label="Client id"
    name="client_id"
    hint="From Apps & Credentials in PayPal's developer dashboard."
    bind:value={credentials.client_id}
  />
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
    hint="Without one, Bursar registers a webhook itself."
    bind:value={webhookId}
  />
</FormDialog>
