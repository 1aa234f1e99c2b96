<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "./Field.svelte";

  interface Props {
    label: string;
    name: string;
    hint?: string;
    value: Schemas["Money"];
  }

  let { label, name, hint, value = $bindable() }: Props = $props();
</script>

<div class="side-by-side">
  <Field
    {label}
    {name}
    {hint}
    inputmode="decimal"
    bind:value={() => value.amount, (amount) => (value = { ...value, amount: amount.trim() })}
  />
  <Field
    label="Currency"
    name="{name}.currency"
    maxlength={4}
    bind:value={
      () => value.currency, (code) => (value = { ...value, currency: code.toUpperCase() })
    }
  />
</div>
