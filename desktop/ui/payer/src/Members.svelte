<script lang="ts">
  import { call, type Schemas } from "./api.ts";
  import Dialog from "./Dialog.svelte";
  import Problem from "./Problem.svelte";
  import { List } from "./work.svelte.ts";

  const { region, canManage }: { region: string; canManage: boolean } = $props();

  const list = new List<Schemas["Member"]>();
  const path = $derived(`/regions/${region}/members`);
  $effect(() => void list.load(path));

  let adding = $state<string>();
  let removing = $state<string>();

  async function change(method: string, rest: string, body?: object) {
    await call(method, path + rest, body);
    await list.load(path);
  }
</script>

<h3>Members</h3>
<Problem text={list.problem} />
{#if list.items?.length}
  <table aria-label="Members">
    <tbody>
      {#each list.items as { player, name } (player)}
        <tr>
          <td>{name ?? player}</td>
          <td>
            {#if canManage}<button onclick={() => (removing = player)}>Remove</button>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else}
  <p class="muted">Nobody but its owner belongs to it.</p>
{/if}
{#if list.cursor}<button onclick={() => list.load(path, list.cursor)}>
    Show more members
  </button>{/if}
{#if canManage}<button onclick={() => (adding = "")}>Add member</button>{/if}

{#if adding !== undefined}
  <Dialog
    title="Add a member"
    submitLabel="Add"
    onsubmit={() => change("POST", "", { player: adding?.trim() })}
    onclose={() => (adding = undefined)}
  >
    <label>Player<input required autocomplete="off" bind:value={adding} /></label>
  </Dialog>
{:else if removing}
  <Dialog
    title="Remove {removing}?"
    submitLabel="Remove"
    onsubmit={() => change("DELETE", `/${encodeURIComponent(removing ?? "")}`)}
    onclose={() => (removing = undefined)}
  >
    <p>They lose sight of the region and its notice board. Their posts stay.</p>
  </Dialog>
{/if}
