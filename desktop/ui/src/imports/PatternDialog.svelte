<!-- How the player is taken out of another shop's `custom_id`, tried on an import's real values. -->
<script lang="ts">
  import { call, readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { figure } from "../kit/format.ts";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import Table from "../kit/Table.svelte";
  import TextArea from "../kit/TextArea.svelte";

  const { id, connection, done }: { id: string; connection: string; done: () => void } = $props();

  const connections = new Resource(() => readAll("provider.list", {}));
  let patterns = $derived(
    connections.value?.find((it) => it.id === connection)?.player_patterns?.join("\n") ?? "",
  );

  const preview = new Resource(() =>
    call("import.preview_patterns", { path: { import: id }, query: { patterns } }),
  );
  const lines = () =>
    patterns
      .split("\n")
      .map((it) => it.trim())
      .filter(Boolean);
</script>

<FormDialog
  wide
  title="Find the player in custom_id"
  submitLabel="Save and check again"
  operation="provider.set_player_patterns"
  input={() => ({ path: { provider: connection }, body: { patterns: lines() } })}
  {done}
>
  <!-- Not before the saved ones have come, which would replace what had been typed. -->
  {#if connections.value}
    <TextArea
      label="Patterns"
      name="patterns"
      optional
      hint={"One on each line, such as user:{player}|* where * is anything. The first that fits is used, for later events too."}
      bind:value={patterns}
    />
  {:else if connections.problem}<ProblemBanner problem={connections.problem} />{/if}
  {#if preview.value}
    {@const { fitting, not_fitting, examples } = preview.value}
    <p role="status">
      {figure(fitting)} fit, and {figure(not_fitting)} do not. An event that fits none is held.
    </p>
    <Table
      label="Examples"
      columns={["custom_id", "Player"]}
      items={examples.map((it, place) => ({ ...it, place }))}
      key={(it) => it.place}
    >
      {#snippet row({ custom_id, player })}
        <td class="wrap"><code>{custom_id}</code></td>
        <td class="wrap" class:muted={!player}>{player ?? "Does not fit"}</td>
      {/snippet}
    </Table>
  {:else if preview.problem}
    <p role="status" class="muted">{preview.problem.message}</p>
  {/if}
</FormDialog>
