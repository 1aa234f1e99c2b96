<!-- A few options, each with a line of explanation. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: Partial<Record<Value, { title: string; detail: string }>>;
  }

  const name = $props.id();
  let { label, value = $bindable(), options }: Props = $props();

  const entries = $derived(Object.entries(options) as [Value, { title: string; detail: string }][]);
</script>

<fieldset>
  <legend>{label}</legend>
  {#each entries as [option, { title, detail }] (option)}
    <label>
      <input type="radio" {name} value={option} bind:group={value} />
      <span><strong>{title}</strong> <span class="detail muted small">{detail}</span></span>
    </label>
  {/each}
</fieldset>

<style>
  legend {
    margin-bottom: 2px;
    padding: 0;
    font-weight: 560;
  }
  label {
    display: flex;
    gap: 10px;
    padding: 4px 0;
  }
  label input {
    margin-top: 3px;
  }
  .detail {
    display: block;
  }
</style>
