<!-- Views of one page. Each is a link, so that Back works. -->
<script lang="ts">
  interface Tab {
    label: string;
    href: string;
    isCurrent: boolean;
    count?: number;
  }

  const { label, tabs }: { label: string; tabs: Tab[] } = $props();
</script>

<nav aria-label={label}>
  {#each tabs as tab (tab.label)}
    <a href={tab.href} aria-current={tab.isCurrent ? "page" : undefined}>
      {tab.label}
      {#if tab.count}<span class="small">{tab.count}</span>{/if}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    gap: 20px;
    border-bottom: 1px solid var(--line);
  }
  a {
    margin-bottom: -1px;
    padding: 6px 0 8px;
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 540;
  }
  a:hover {
    color: var(--text);
    text-decoration: none;
  }
  a[aria-current] {
    border-color: var(--accent);
    color: var(--accent);
  }
  span {
    margin-left: 2px;
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--neutral-soft);
  }
</style>
