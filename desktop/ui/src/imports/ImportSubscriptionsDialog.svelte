<script lang="ts">
  import ImportDialog from "../kit/ImportDialog.svelte";
</script>

<!-- Each row is two calls to PayPal, of which a request on Cloudflare's free plan may make 50. -->
<ImportDialog
  title="Import PayPal subscriptions"
  operation="subscription.import"
  noun="subscription"
  rowsACall={10}
  hint="CSV or JSON, with the column subscription_id, and player where PayPal has no custom_id. All else is read from PayPal."
/>
