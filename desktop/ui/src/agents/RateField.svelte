<script lang="ts">
  import Field from "../kit/Field.svelte";

  let { percent = $bindable() }: { percent: string } = $props();
</script>

<Field
  label="Commission, in per cent"
  name="commission_rate"
  type="number"
  min="0"
  max="100"
  step="0.000001"
  hint="Of what their players pay from now on. A refund takes its share back."
  bind:value={percent}
/>
