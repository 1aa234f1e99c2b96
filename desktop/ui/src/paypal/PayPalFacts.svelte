<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import Fact from "../kit/Fact.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";

  const { connection }: { connection: ConnectionTo<"paypal"> } = $props();
</script>

<Fact label="Environment">{words(connection.environment)}</Fact>
<Fact label="Webhook id"><Id value={connection.webhook_id} /></Fact>
