<!-- A label, a hint and an error around a control: a text input, unless another is given. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { HTMLInputAttributes } from "svelte/elements";

  import { fieldErrors, withDecimalPoint } from "./form.ts";
  import { words } from "./format.ts";

  interface ControlAttributes {
    id: string;
    name: string;
    "aria-invalid": boolean;
    "aria-describedby": string;
  }

  interface Props extends Omit<HTMLInputAttributes, "value" | "children"> {
    label: string;
    /** The field's path in the request's body. */
    name: string;
    value?: string;
    hint?: string;
    error?: string;
    optional?: boolean;
    control?: Snippet<[ControlAttributes]>;
  }

  const id = $props.id();
  let {
    label,
    name,
    value = $bindable(),
    hint,
    error,
    optional,
    control,
    ...rest
  }: Props = $props();

  const form = fieldErrors();
  $effect(() => form?.claim(name, label));

  let typed = $state("");
  const meant = $derived(rest.inputmode === "decimal" ? withDecimalPoint(typed) : typed);

  function oninput({ currentTarget }: { currentTarget: HTMLInputElement }) {
    typed = currentTarget.value;
    value = meant;
  }

  const complaint = $derived(error ?? form?.of(name));
  const attributes = $derived({
    id,
    name,
    "aria-invalid": Boolean(complaint),
    "aria-describedby": `${id}-note`,
  });
</script>

<div class="field">
  <div>
    <label for={id}>{label}</label>
    {#if optional}<span class="muted small">Optional</span>{/if}
  </div>
  {#if control}
    {@render control(attributes)}
  {:else}
    <input
      {...attributes}
      required={!optional}
      autocomplete="off"
      spellcheck="false"
      {...rest}
      value={value === meant ? typed : value}
      {oninput}
    />
  {/if}
  <p id="{id}-note" class={["small", complaint ? "error" : "muted"]} hidden={!complaint && !hint}>
    {complaint ? words(complaint.slice(0, 1)) + complaint.slice(1) : hint}
  </p>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  label {
    margin-right: 4px;
    font-weight: 560;
  }
  .error {
    color: var(--danger);
  }
  .field :global([aria-invalid="true"]) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
</style>
