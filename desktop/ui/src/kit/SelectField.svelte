<script lang="ts" generics="Value extends string">
  import Field from "./Field.svelte";

  interface Props {
    label: string;
    name: string;
    hint?: string;
    value: Value;
    /** Each value with its label. */
    options: Partial<Record<Value, string>>;
  }

  let { value = $bindable(), options, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet control(attributes)}
    <select {...attributes} required={!("" in options)} bind:value>
      {#if !(value in options)}<option value="" disabled>Choose…</option>{/if}
      {#each Object.entries(options) as [option, text] (option)}
        <option value={option}>{text}</option>
      {/each}
    </select>
  {/snippet}
</Field>
