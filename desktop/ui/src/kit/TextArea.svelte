<script lang="ts">
  import Field from "./Field.svelte";

  interface Props {
    label: string;
    name: string;
    hint?: string;
    optional?: boolean;
    maxlength?: number;
    value: string;
  }

  let { value = $bindable(), maxlength, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet control(attributes)}
    <textarea {...attributes} rows="4" required={!field.optional} {maxlength} bind:value></textarea>
  {/snippet}
</Field>
