<script lang="ts" generics="Id extends OperationId">
  import type { OperationId } from "../api/types.ts";
  import Banner from "./Banner.svelte";
  import type { Confirmation } from "./confirm.ts";
  import { optional } from "./format.ts";
  import FormDialog from "./FormDialog.svelte";
  import ReasonField from "./ReasonField.svelte";

  const { consequence, warning, danger, reason, input, ...form }: Confirmation<Id> = $props();

  let text = $state("");
  const need = $derived(reason ?? (danger ? "required" : "optional"));
</script>

<FormDialog {...form} {danger} input={() => input(optional(text))}>
  {#if warning}<Banner tone="warning">{warning}</Banner>{/if}
  <p>{consequence}</p>
  {#if need !== "none"}<ReasonField optional={need === "optional"} bind:value={text} />{/if}
</FormDialog>
