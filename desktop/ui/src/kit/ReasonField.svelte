<script lang="ts">
  import Field from "./Field.svelte";

  let { value = $bindable(), optional }: { value: string; optional?: boolean } = $props();
</script>

<Field
  label="Reason"
  name="reason"
  hint="Kept in the audit log."
  maxlength={1000}
  pattern=".*\S.*"
  spellcheck="true"
  {optional}
  bind:value
/>
