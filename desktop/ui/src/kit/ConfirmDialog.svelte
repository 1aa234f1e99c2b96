<script lang="ts" generics="Id extends OperationId">
  import type { OperationId } from "../api/types.ts";
  import type { Confirmation } from "./confirm.ts";
  import { optional } from "./format.ts";
  import FormDialog from "./FormDialog.svelte";
  import ReasonField from "./ReasonField.svelte";

  const { consequence, danger, reason, input, ...form }: Confirmation<Id> = $props();

  let text = $state("");
  const need = $derived(reason ?? (danger ? "required" : "optional"));
</script>

<FormDialog {...form} {danger} input={() => input(optional(text))}>
  <p>{consequence}</p>
  {#if need !== "none"}<ReasonField optional={need === "optional"} bind:value={text} />{/if}
</FormDialog>
