<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import Fact from "../kit/Fact.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";

  const { connection }: { connection: ConnectionTo<"btcpay"> } = $props();
</script>

<Fact label="Server">{connection.url}</Fact>
<Fact label="Store"><Id value={connection.store_id} /></Fact>
<Fact label="Network">{words(connection.network)}</Fact>
