<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
  }

  let { label, hint, checked = $bindable() }: Props = $props();
</script>

<label>
  <input type="checkbox" bind:checked />
  <span>
    {label}
    {#if hint}<span class="muted small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    display: flex;
    gap: 8px;
  }
  input[type="checkbox"] {
    margin-top: 2px;
  }
  .small {
    display: block;
  }
</style>
