<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import BrandsField from "../brands/BrandsField.svelte";
  import Choices from "../kit/Choices.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { nameOf } from "./operators.ts";

  const { operator }: { operator: Schemas["Operator"] } = $props();

  const REACHES = {
    all: { title: "Every brand", detail: "Those that are made later too." },
    some: { title: "Only some", detail: "To them, the others do not exist." },
  };
  let reach = $derived<keyof typeof REACHES>(operator.brands ? "some" : "all");
  let brands = $derived(operator.brands ?? []);
  let reason = $state("");
</script>

<FormDialog
  title="The brands of {nameOf(operator)}"
  submitLabel="Save"
  operation="operator.limit_brands"
  input={() => ({
    path: { user: operator.id },
    body: { brands: reach === "some" ? brands : null, reason },
  })}
  done="Their brands were saved."
>
  <Choices label="They can reach" options={REACHES} bind:value={reach} />
  {#if reach === "some"}<BrandsField bind:brands />{/if}
  <ReasonField bind:value={reason} />
</FormDialog>
