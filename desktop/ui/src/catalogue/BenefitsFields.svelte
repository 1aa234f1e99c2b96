<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import X from "@lucide/svelte/icons/x";

  import Button from "../kit/Button.svelte";
  import Field from "../kit/Field.svelte";
  import type { BenefitsDraft } from "./benefits.ts";

  let { draft = $bindable() }: { draft: BenefitsDraft } = $props();
</script>

<div class="side-by-side">
  <Field label="Tier" name="tier" hint="What your app is told." bind:value={draft.tier} />
  <Field
    label="Rank"
    name="rank"
    type="number"
    min="0"
    optional
    hint="Of two tiers, the higher wins."
    bind:value={draft.rank}
  />
  <Field
    label="Grace days"
    name="grace_days"
    type="number"
    min="0"
    optional
    hint="Access after a late renewal. By default 11, or one period if that is shorter."
    bind:value={draft.graceDays}
  />
</div>
<Field
  label="Features"
  name="features"
  optional
  hint="Codes, separated by commas."
  bind:value={draft.features}
/>
{#each draft.limits as limit, index (limit)}
  <div class="limit">
    <Field label="Limit" name="limits.{limit.name}" placeholder="regions" bind:value={limit.name} />
    <Field
      label="At most"
      name="limits.{limit.name}.value"
      type="number"
      min="0"
      bind:value={limit.value}
    />
    <Button
      icon={X}
      aria-label="Remove the limit {limit.name}"
      onclick={() => draft.limits.splice(index, 1)}
    />
  </div>
{/each}
<div>
  <Button small icon={Plus} onclick={() => draft.limits.push({ name: "", value: "" })}>
    Add a limit
  </Button>
</div>

<style>
  .limit {
    display: grid;
    grid-template-columns: 2fr 1fr auto;
    align-items: end;
    gap: 12px;
  }
</style>
