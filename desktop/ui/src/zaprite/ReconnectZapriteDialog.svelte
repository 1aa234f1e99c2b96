<script lang="ts">
  import type { ConnectionTo } from "../connections/provider.ts";
  import ReconnectDialog from "../connections/ReconnectDialog.svelte";
  import Field from "../kit/Field.svelte";

  const { connection }: { connection: ConnectionTo<"zaprite"> } = $props();

  const credentials = $state({ api_key: "" });
</script>

<ReconnectDialog name="Zaprite" {connection} {credentials}>
  <Field label="API key" name="api_key" type="password" bind:value={credentials.api_key} />
</ReconnectDialog>
