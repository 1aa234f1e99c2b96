<script lang="ts">
  import ImportDialog from "../kit/ImportDialog.svelte";
</script>

<!-- Each row is two calls to PayPal, of which a request on Cloudflare's free plan may make 50. -->
<ImportDialog
  title="Import PayPal subscriptions"
  operation="subscription.import"
  noun="subscription"
  rowsACall={10}
  hint="PayPal's Activity download, or a list with subscription_id and perhaps player. For many, or with no file, use Move in."
/>
