<!-- Any number of a few options. -->
<script lang="ts" generics="Value">
  import Check from "./Check.svelte";

  interface Props {
    label: string;
    hint?: string;
    options: [Value, string][];
    values: Value[];
  }

  let { label, hint, options, values = $bindable() }: Props = $props();

  function tick(option: Value, isOn: boolean) {
    values = isOn ? [...values, option] : values.filter((it) => it !== option);
  }
</script>

<fieldset>
  <legend>{label}</legend>
  {#each options as [option, text] (option)}
    <Check
      label={text}
      bind:checked={() => values.includes(option), (isOn) => tick(option, isOn)}
    />
  {/each}
  {#if hint}<p class="muted small">{hint}</p>{/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    gap: 6px;
  }
  legend {
    padding: 0 0 6px;
    font-weight: 560;
  }
</style>
