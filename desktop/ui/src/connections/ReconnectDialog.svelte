<!-- Replaces a connection's credentials. Its children are the provider's own fields. -->
<script lang="ts" module>
  export const REPLACED_HINT = "Only if it has changed. The old one counts for four more days.";
</script>

<script lang="ts">
  import type { Snippet } from "svelte";

  import type { Input, Schemas } from "../api/types.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";

  interface Props {
    name: string;
    connection: Schemas["Connection"];
    credentials: Partial<Record<keyof Input<"provider.reconnect">["body"], string>>;
    children: Snippet;
  }

  const { name, connection, credentials, children }: Props = $props();

  const body = () =>
    Object.fromEntries(Object.entries(credentials).map(([field, text]) => [field, optional(text)]));
</script>

<FormDialog
  title="Reconnect {name}"
  submitLabel="Reconnect"
  operation="provider.reconnect"
  input={() => ({ path: { provider: connection.id }, body: body() })}
  done="The new credentials are in use."
  {children}
/>
