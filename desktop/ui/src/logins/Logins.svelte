<script lang="ts">
  import { untrack } from "svelte";

  import { PagedList } from "../api/resource.svelte.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";

  const { of }: { of: { player: string } | { agent: string } } = $props();

  const list = new PagedList(
    untrack(() => "agent" in of) ? "agent.list_logins" : "login.list",
    () => ({ path: of }),
  );
</script>

<PagedTable
  label="Logins"
  {list}
  columns={["Client", "Address fingerprint", "Device fingerprint", end("When")]}
  key={(it) => it.seq}
>
  {#snippet row({ client, address, device, at })}
    <td class="wrap">{client ?? "—"}</td>
    <td><Id value={address} /></td>
    <td><Id value={device} /></td>
    <td class="end muted"><Time value={at} /></td>
  {/snippet}
  {#snippet empty()}<p class="muted">The app has reported no login.</p>{/snippet}
</PagedTable>
