<!-- One filter of a list, kept in the route: a choice, a day or a text. -->
<script lang="ts">
  import { router } from "../shell/router.svelte.ts";
  import { DAY } from "./format.ts";

  interface Props {
    name: string;
    label: string;
    options?: Record<string, string>;
    /** What having none of the options means. */
    unset?: string;
    suggestions?: string[];
    /** The route holds this end of the chosen day, in UTC. */
    day?: "start" | "end";
  }

  const id = $props.id();
  const { name, label, options, unset = "Any", suggestions, day }: Props = $props();

  const value = $derived(router.get(name) ?? "");
  const shift = $derived(day === "end" ? DAY : 0);
  // `toJSON` gives null for a time that is not one, where `toISOString` throws.
  const shifted = (time: string, by: number) =>
    (new Date(Date.parse(time) + by).toJSON() as string | null) ?? "";

  function change({ currentTarget }: { currentTarget: { value: string } }) {
    const text = currentTarget.value.trim();
    // Each digit of a year that is being typed is a change.
    if (day && text.startsWith("0")) return;
    router.set({ [name]: day ? shifted(text, shift) : text });
  }
</script>

<label class:active={value}>
  <span>{label}</span>
  {#if options}
    <select {value} onchange={change}>
      <option value="">{unset}</option>
      {#each Object.entries(options) as [option, text] (option)}
        <option value={option}>{text}</option>
      {/each}
    </select>
  {:else if day}
    <input type="date" value={shifted(value, -shift).slice(0, 10)} onchange={change} />
  {:else}
    <input
      type="search"
      placeholder="Any"
      spellcheck="false"
      list={suggestions && id}
      {value}
      onchange={change}
    />
  {/if}
</label>
{#if suggestions}<datalist {id}>
    {#each suggestions as text (text)}<option value={text}></option>{/each}
  </datalist>{/if}

<style>
  label {
    display: inline-flex;
    align-items: center;
    padding-left: 10px;
    border: 1px solid var(--line);
    border-radius: 14px;
    font-size: 12.5px;
  }
  label:focus-within {
    outline: 2px solid var(--accent);
  }
  span {
    font-weight: 540;
  }
  label :is(input, select) {
    min-height: 26px;
    padding-block: 0;
    border: 0;
    border-radius: 14px;
    outline: 0;
    background-color: transparent;
    box-shadow: none;
    color: var(--text-muted);
  }
  select {
    max-width: 84px;
    text-overflow: ellipsis;
  }
  option {
    background: var(--surface-raised);
    color: var(--text);
  }
  [type="search"] {
    width: 64px;
    appearance: none;
  }
  [list] {
    min-width: 96px;
  }
  /* WebKit fills an empty date with today's, which reads as a filter that is set. */
  label:not(.active, :focus-within) [type="date"] {
    width: 64px;
    color: transparent;
  }
  .active {
    border-color: transparent;
    background: var(--accent-soft);
  }
  .active :is(input, select),
  [type="search"]:focus {
    max-width: 220px;
    color: var(--accent);
  }
  .active [type="search"],
  [type="search"]:focus {
    width: 170px;
  }
</style>
