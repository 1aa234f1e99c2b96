<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import BrandsField from "../brands/BrandsField.svelte";
  import Choices from "../kit/Choices.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import KeysToRevoke from "./KeysToRevoke.svelte";
  import { idsBesides, nameOf } from "./operators.ts";

  const { operator, keys }: Schemas["Reach"] = $props();

  const REACHES = {
    all: { title: "Every brand", detail: "Those that are made later too." },
    some: { title: "Only some", detail: "To them, the others do not exist." },
  };
  let reach = $derived<keyof typeof REACHES>(operator.brands ? "some" : "all");
  let brands = $derived(operator.brands ?? []);
  let kept = $state<string[]>([]);
  let reason = $state("");

  const outOfReach = $derived(
    keys.filter(({ brand_id }) => reach === "some" && !brands.includes(brand_id)),
  );
</script>

<FormDialog
  title="The brands of {nameOf(operator)}"
  submitLabel="Save"
  operation="operator.limit_brands"
  input={() => ({
    path: { user: operator.id },
    body: {
      brands: reach === "some" ? brands : null,
      revoke_keys: idsBesides(outOfReach, kept),
      reason,
    },
  })}
  done="Their brands were saved."
>
  <Choices label="They can reach" options={REACHES} bind:value={reach} />
  {#if reach === "some"}<BrandsField bind:brands />{/if}
  <KeysToRevoke keys={outOfReach} bind:kept />
  <ReasonField bind:value={reason} />
</FormDialog>
