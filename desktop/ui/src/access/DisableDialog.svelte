<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import KeysToRevoke from "./KeysToRevoke.svelte";
  import { idsBesides, nameOf } from "./operators.ts";

  const { operator, keys }: Schemas["Reach"] = $props();

  let kept = $state<string[]>([]);
  let reason = $state("");
</script>

<FormDialog
  title="Disable {nameOf(operator)}?"
  submitLabel="Disable"
  danger
  operation="operator.disable"
  input={() => ({
    path: { user: operator.id },
    body: { revoke_keys: idsBesides(keys, kept), reason },
  })}
  done="The operator was disabled."
>
  <p>They are shut out from their next request. Their scopes are kept.</p>
  <KeysToRevoke {keys} bind:kept />
  <ReasonField bind:value={reason} />
</FormDialog>
