<script lang="ts">
  import Lock from "@lucide/svelte/icons/lock";

  import { context } from "../api/context.svelte.ts";
  import { host } from "../host/current.ts";
  import { tooltip } from "../kit/tooltip.ts";
  import logo from "./logo.svg";
  import { HOME, inBrand, router } from "./router.svelte.ts";
  import { routeAt, sidebarGroups } from "./screens.ts";
  import { session } from "./session.svelte.ts";

  const [ROW, HEADING] = [28, 30];
  const SELDOM_OPENED = ["Set-up", "Access"];
  const { Server } = host.parts;
  const current = $derived(routeAt(router.path)?.screen);

  const groups = $derived(sidebarGroups());
  let room = $state(0);
  // Where a row each would not fit, the screens that are seldom opened share their rows.
  const isCrowded = $derived(
    groups.reduce((height, { screens }) => height + HEADING + screens.length * ROW, 0) > room,
  );

  function switchBrand(id: number) {
    // An id or a filter of one brand means nothing in another.
    router.go(inBrand(current?.path ?? HOME, id));
  }
</script>

<nav aria-label="Main">
  <div class="brand">
    <img src={logo} alt="Bursar" width="26" height="26" />
    <select
      aria-label="Brand"
      value={context.brandId}
      onchange={({ currentTarget }) => {
        switchBrand(Number(currentTarget.value));
      }}
    >
      {#each session.brands as brand (brand.id)}<option value={brand.id}>
          {brand.name}{brand.enabled ? "" : " (disabled)"}
        </option>{/each}
    </select>
  </div>
  <div class="groups" class:crowded={isCrowded} bind:clientHeight={room}>
    {#each groups as { heading, screens } (heading)}
      <div>
        {#if heading}<p class="muted">{heading}</p>{/if}
        <ul aria-label={heading} class:packed={isCrowded && SELDOM_OPENED.includes(heading ?? "")}>
          {#each screens as screen (screen.path)}
            {@const refusal = screen.needs && session.refusal(screen.needs)}
            {@const count = screen.count?.()}
            <li>
              <a
                href={screen.path}
                aria-current={screen === current ? "page" : undefined}
                {@attach tooltip(refusal?.message)}
                {@attach (link) => {
                  if (screen === current) link.scrollIntoView({ block: "nearest" });
                }}
              >
                <span class="icon"><screen.icon size={15} aria-hidden="true" /></span>
                <span class="title">{screen.title}</span>
                {#if refusal}
                  <Lock size={12} role="img" aria-label="No access" />
                {:else if count}
                  <span class="count">{count}<span class="visually-hidden"> waiting</span></span>
                {/if}
              </a>
            </li>
          {/each}
        </ul>
      </div>
    {/each}
  </div>
  {#if Server}<div class="server"><Server /></div>{/if}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 9px 8px 9px 14px;
  }
  select {
    flex: 1;
    min-width: 0;
    border-color: transparent;
    background-color: var(--surface-sunken);
    box-shadow: none;
    font-weight: 620;
    text-overflow: ellipsis;
  }
  select:hover {
    background-color: var(--surface-hover);
  }
  .groups {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
    min-height: 0;
    padding: 4px 8px 8px;
    overflow-y: auto;
  }
  p {
    padding: 2px 10px;
    font-size: 11.5px;
    font-weight: 560;
  }
  a {
    position: relative;
    display: flex;
    align-items: center;
    gap: 9px;
    height: 28px;
    padding: 0 8px 0 10px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  .icon {
    display: flex;
  }
  .crowded {
    gap: 3px;
    padding-block: 0 2px;
  }
  .crowded p {
    padding-block: 0;
  }
  .crowded a {
    height: 23px;
  }
  .packed {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 3px;
    padding: 1px 0 1px 5px;
    font-size: 12.5px;
  }
  .packed a {
    gap: 3px;
    height: 21px;
    padding: 0 5px;
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .packed .icon {
    display: none;
  }
  .title {
    flex: 1;
    overflow: hidden;
    color: var(--text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  a:hover {
    background: var(--surface-hover);
    text-decoration: none;
  }
  a[aria-current] {
    background: var(--accent-soft);
  }
  a[aria-current],
  a[aria-current] .title {
    color: var(--accent);
    font-weight: 580;
  }
  .count {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11.5px;
    font-weight: 600;
  }
  .server {
    padding: 8px;
    border-top: 1px solid var(--line);
  }
</style>
