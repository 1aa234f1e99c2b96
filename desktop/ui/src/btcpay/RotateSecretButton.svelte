<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";

  const { connection }: { connection: ConnectionTo<"btcpay"> } = $props();

  function rotate() {
    confirm({
      title: "Rotate the webhook's secret?",
      consequence:
        "BTCPay gets a new one. The old one counts for four more days, so no delivery is lost.",
      submitLabel: "Rotate secret",
      operation: "provider.rotate_secret",
      input: (reason) => ({ path: { provider: connection.id }, body: { reason } }),
      done: "The secret was rotated.",
    });
  }
</script>

<Button small onclick={rotate}>Rotate secret</Button>
