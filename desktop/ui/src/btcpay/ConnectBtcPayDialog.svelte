<script lang="ts">
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";

  const store = $state({ url: "", store_id: "", api_key: "" });
  let secret = $state("");
</script>

<FormDialog
  title="Connect BTCPay"
  submitLabel="Connect"
  operation="provider.connect_btcpay"
  input={() => ({ body: { ...store, webhook_secret: optional(secret) } })}
  done="BTCPay is connected."
>
  <Field
    label="Server address"
    name="url"
    type="url"
    placeholder="https://btcpay.example.com"
    bind:value={store.url}
  />
  <Field
    label="Store id"
    name="store_id"
    hint="From the store's general settings."
    bind:value={store.store_id}
  />
  <Field label="API key" name="api_key" type="password" bind:value={store.api_key} />
  <Field
    label="Webhook secret"
    name="webhook_secret"
    type="password"
    optional
    hint="Without one, Bursar registers a webhook itself."
    bind:value={secret}
  />
</FormDialog>
