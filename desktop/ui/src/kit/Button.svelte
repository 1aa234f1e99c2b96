<!-- A button that the caller may not use stays in view and in the tab order, and says why. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from "svelte/elements";

  import type { OperationId, Schemas } from "../api/types.ts";
  import { session } from "../shell/session.svelte.ts";
  import type { IconComponent } from "./icon.ts";
  import { tooltip } from "./tooltip.ts";

  interface Props extends Omit<HTMLButtonAttributes, "onclick"> {
    variant?: "primary" | "plain" | "danger" | "quiet";
    small?: boolean;
    icon?: IconComponent;
    busy?: boolean;
    /** The operation that it leads to, if the caller needs a scope for that. */
    action?: OperationId;
    /** From the `refusals` of the thing that it acts on. */
    refusal?: Pick<Schemas["ApiError"], "message">;
    onclick?: () => unknown;
  }

  const id = $props.id();
  const {
    variant = "plain",
    small = false,
    icon: Icon,
    busy = false,
    action,
    refusal,
    onclick,
    children,
    ...rest
  }: Props = $props();

  const why = $derived(((action && session.refusal(action)) ?? refusal)?.message);

  function click(event: MouseEvent) {
    // The second click of a double click can come after the first has been answered.
    if (why || busy || event.detail > 1) event.preventDefault();
    else onclick?.();
  }
</script>

<button
  type="button"
  class={[variant, { small, busy }]}
  aria-disabled={why || busy ? true : undefined}
  aria-describedby={why ? id : undefined}
  onclick={click}
  {@attach tooltip(why)}
  {...rest}
>
  {#if Icon}<Icon size={14} aria-hidden="true" />{/if}
  {@render children?.()}
</button>
{#if why}<span {id} hidden>{why}</span>{/if}

<style>
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: var(--control-height);
    padding: 0 11px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow-control);
    font-weight: 540;
    white-space: nowrap;
  }
  button:hover {
    background: var(--surface-hover);
  }
  .small {
    min-height: 25px;
    padding: 0 8px;
    font-size: 12.5px;
  }
  .primary {
    --fill: var(--accent-fill);
  }
  .danger {
    --fill: var(--danger-fill);
  }
  .primary,
  .danger {
    border-color: transparent;
    background: var(--fill);
    color: var(--on-fill);
  }
  .primary:hover,
  .danger:hover {
    background: color-mix(in srgb, var(--fill), black 12%);
  }
  .quiet {
    border-color: transparent;
    background: none;
    box-shadow: none;
    color: var(--text-muted);
  }
  button[aria-disabled],
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  button.busy {
    opacity: 0.7;
    cursor: progress;
  }
</style>
