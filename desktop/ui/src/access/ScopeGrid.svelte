<!-- Scopes against operators. A box only notes a change, in `changes`. Arrow keys move between boxes. -->
<script lang="ts">
  import type { SvelteMap } from "svelte/reactivity";

  import type { Schemas } from "../api/types.ts";
  import { words } from "../kit/format.ts";
  import { tooltip } from "../kit/tooltip.ts";
  import { links } from "../shell/links.ts";
  import { session } from "../shell/session.svelte.ts";
  import { nameOf, statusOf } from "./operators.ts";
  import type { ScopeChange } from "./scope-changes.ts";
  import { grouped, meaningOf, type Scope } from "./scopes.ts";

  interface Props {
    scopes: Scope[];
    presets: Record<string, Scope[]>;
    operators: Schemas["Operator"][];
    changes: SvelteMap<string, ScopeChange>;
  }

  const { scopes, presets, operators, changes }: Props = $props();

  function applyPreset(operator: Schemas["Operator"], select: HTMLSelectElement) {
    const wanted = presets[select.value];
    select.value = "";
    if (!wanted) return;
    for (const scope of scopes) {
      const [key, isGrant] = [`${operator.id} ${scope}`, wanted.includes(scope)];
      const isHeld = operator.grants.some((grant) => grant.scope === scope);
      if (isHeld === isGrant || !session.may(isGrant ? "scope.grant" : "scope.revoke")) {
        changes.delete(key);
      } else changes.set(key, { operator, scope, isGrant });
    }
  }

  function move(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    const width = operators.length;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
    if (!step) return;
    event.preventDefault();
    const boxes = [...(event.currentTarget.closest("table")?.querySelectorAll("input") ?? [])];
    boxes[boxes.indexOf(event.currentTarget) + step]?.focus();
  }
</script>

{#snippet box(operator: Schemas["Operator"], scope: Scope)}
  {@const key = `${operator.id} ${scope}`}
  {@const isHeld = operator.grants.some((grant) => grant.scope === scope)}
  {@const why = session.refusal(isHeld ? "scope.revoke" : "scope.grant")?.message}
  <td class:changed={changes.has(key)}>
    <input
      type="checkbox"
      aria-label="{scope} for {nameOf(operator)}"
      aria-disabled={why ? true : undefined}
      checked={changes.get(key)?.isGrant ?? isHeld}
      onclick={(event) => {
        if (why) event.preventDefault();
        else if (!changes.delete(key)) changes.set(key, { operator, scope, isGrant: !isHeld });
      }}
      onkeydown={move}
      {@attach tooltip(why)}
    />
  </td>
{/snippet}

<div class="scroller">
  <table aria-label="Scopes by operator">
    <thead>
      <tr>
        <th scope="col" class="scope muted small">Scope</th>
        {#each operators as operator (operator.id)}
          {@const status = statusOf(operator)}
          <th scope="col" class="operator">
            <a href={links.user(operator.id)} title={nameOf(operator)}>
              {operator.name ?? nameOf(operator)}
            </a>
            <span class="muted small">
              {words(status === "active" ? operator.level : status)}
            </span>
            <select
              aria-label="Preset for {nameOf(operator)}"
              onchange={({ currentTarget }) => applyPreset(operator, currentTarget)}
            >
              <option value="">Preset…</option>
              {#each Object.keys(presets) as name (name)}<option>{name}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    {#each grouped(scopes) as [group, members] (group)}
      <tbody>
        <tr>
          <th scope="rowgroup" class="group small" colspan={operators.length + 1}>{group}</th>
        </tr>
        {#each members as scope (scope)}
          <tr>
            <th scope="row" class="scope">
              <code>{scope}</code>
              <span class="muted small">{meaningOf(scope)}</span>
            </th>
            {#each operators as operator (operator.id)}{@render box(operator, scope)}{/each}
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</div>

<style>
  select {
    min-height: 26px;
    margin-top: 4px;
    padding-block: 0;
    font-size: 12px;
    font-weight: 400;
  }
  .scroller {
    max-height: calc(100vh - 200px);
    margin-bottom: -30px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    scroll-padding: 60px 0 12px 280px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    padding: 4px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-weight: 400;
    text-align: center;
    white-space: nowrap;
  }
  th > * {
    display: block;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 8px;
  }
  .operator a {
    max-width: 140px;
    margin: auto;
    overflow: hidden;
    font-weight: 560;
    text-overflow: ellipsis;
  }
  .scope {
    position: sticky;
    left: 0;
    width: 280px;
    text-align: left;
  }
  thead .scope {
    z-index: 2;
  }
  .group {
    font-weight: 600;
    text-align: left;
  }
  .group,
  tbody tr:hover > * {
    background: var(--surface-sunken);
  }
  tbody tr td.changed {
    background: var(--warning-soft);
  }
  input[aria-disabled] {
    opacity: 0.55;
    cursor: not-allowed;
  }
</style>
