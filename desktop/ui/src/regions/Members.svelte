<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Section from "../kit/Section.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import AddMemberDialog from "./AddMemberDialog.svelte";

  const { region }: { region: string } = $props();

  const list = new PagedList("member.list", () => ({ path: { region } }));

  function remove(member: string) {
    confirm({
      title: `Remove ${member}?`,
      consequence: "They lose sight of the region and its notice board. Their posts stay.",
      submitLabel: "Remove",
      reason: "none",
      operation: "member.remove",
      input: () => ({ path: { region, member } }),
      done: "The member was removed.",
    });
  }
</script>

<Section title="Members">
  {#snippet actions()}
    <Button small action="member.add" onclick={() => dialogs.open(AddMemberDialog, { region })}>
      Add member
    </Button>
  {/snippet}
  <PagedTable
    label="Members"
    {list}
    columns={["Player", "Name", end("Joined"), ACTIONS]}
    key={(it) => it.player}
  >
    {#snippet row({ player, name, joined_at })}
      <td><Id value={player} label={player} href={links.player(player)} /></td>
      <td class="wrap">{name ?? "—"}</td>
      <td class="end muted"><Time value={joined_at} /></td>
      <td class="end">
        <Button small action="member.remove" onclick={() => remove(player)}>Remove</Button>
      </td>
    {/snippet}
    {#snippet empty()}<p class="muted">Nobody but its owner belongs to it.</p>{/snippet}
  </PagedTable>
</Section>
