<script lang="ts">
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import LinkDialog from "../kit/LinkDialog.svelte";
  import ConnectBtcPayDialog from "./ConnectBtcPayDialog.svelte";

  let url = $state("");
</script>

<FormDialog
  title="Connect BTCPay"
  submitLabel="Continue"
  operation="provider.authorize_btcpay"
  input={() => ({ body: { url } })}
  done={({ authorize_url }) => {
    dialogs.open(LinkDialog, {
      title: "Approve at BTCPay",
      instruction:
        "Open this in a browser within 15 minutes, pick one store and approve. It then appears among the providers.",
      url: authorize_url,
    });
  }}
>
  <p>You approve a key at your BTCPay server. It can read and make invoices, and cannot spend.</p>
  <Field
    label="Server address"
    name="url"
    type="url"
    placeholder="https://btcpay.example.com"
    bind:value={url}
  />
  <div>
    <Button small onclick={() => dialogs.open(ConnectBtcPayDialog, {})}>
      Paste an API key instead
    </Button>
  </div>
</FormDialog>
