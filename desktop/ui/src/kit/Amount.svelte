<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import { amountText } from "./format.ts";

  const { value }: { value: Schemas["Money"] } = $props();
</script>

<span class="amount">
  <strong>{amountText(value.amount)}</strong>
  <span class="muted">{value.currency}</span>
</span>

<style>
  .amount {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
