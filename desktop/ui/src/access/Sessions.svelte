<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { count } from "../kit/format.ts";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { session } from "../shell/session.svelte.ts";

  const { user, refusal }: { user: string; refusal?: Schemas["ApiError"] } = $props();

  // In this order, because each browser also names those that it descends from.
  const BROWSERS = Object.entries({
    "Edg/": "Edge",
    "Firefox/": "Firefox",
    "Chrome/": "Chrome",
    "Safari/": "Safari",
  });
  const SYSTEMS = ["Android", "iPhone", "iPad", "Windows", "Mac", "Linux"];

  const list = new PagedList("session.list", () => ({ path: { user } }));

  function device({ kind, user_agent }: Schemas["Session"]): string {
    const browser = BROWSERS.find(([mark]) => user_agent?.includes(mark))?.[1] ?? "Browser";
    const system = SYSTEMS.find((name) => user_agent?.includes(name));
    return (kind === "desktop" ? "Desktop app" : browser) + (system ? ` on ${system}` : "");
  }

  const ending = {
    consequence: "It takes effect with the next request. They can sign in again.",
    danger: true,
    done: ({ ended }: Schemas["SessionsEnded"]) =>
      toast(`${count(ended.length, "session")} ended.`),
  };

  function endOne(id: string) {
    confirm({
      ...ending,
      title: "End this session?",
      submitLabel: "End session",
      operation: "session.revoke",
      input: (reason) => ({ path: { user, session: id }, body: { reason } }),
    });
  }

  function endAll() {
    confirm({
      ...ending,
      title: "Sign out everywhere?",
      submitLabel: "Sign out everywhere",
      operation: "session.revoke_all",
      input: (reason) => ({ path: { user }, body: { reason } }),
    });
  }
</script>

<Section title="Sessions">
  {#snippet actions()}
    {#if list.items.length > 0}<Button {refusal} onclick={endAll}>Sign out everywhere</Button>{/if}
  {/snippet}
  <PagedTable
    label="Sessions"
    {list}
    columns={["Device", end("Started"), end("Last active"), end("Ends"), ACTIONS]}
    key={(it) => it.id}
  >
    {#snippet row(item)}
      <td class="wrap">
        <span title={item.user_agent}>{device(item)}</span>
        {#if item.id === session.me?.session?.id}<Badge tone="info">This session</Badge>{/if}
      </td>
      <td class="end muted"><Time value={item.created_at} /></td>
      <td class="end muted"><Time value={item.last_active_at} /></td>
      <td class="end muted"><Time value={item.expires_at} /></td>
      <td class="end">
        <Button small {refusal} onclick={() => endOne(item.id)}>End session</Button>
      </td>
    {/snippet}
    {#snippet empty()}<p class="muted">Not signed in anywhere.</p>{/snippet}
  </PagedTable>
</Section>
