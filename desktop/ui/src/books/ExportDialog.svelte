<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { download } from "../kit/download.ts";
  import Field from "../kit/Field.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { lastDayOf } from "./words.ts";

  const { month }: { month: string } = $props();

  const FORMATS = { csv: "CSV, for a spreadsheet", journal: "Journal, for hledger" };

  let from = $state(untrack(() => `${month}-01`));
  let to = $state(untrack(() => lastDayOf(month)));
  let format = $state<Schemas["MovementFormat"]>("csv");

  async function save() {
    const query = { from, to, format };
    dialogs.close();
    await download(
      "movement.export",
      { query },
      `movements-${query.from}-${query.to}.${query.format}`,
    );
  }
</script>

<Dialog title="Export the movements" onsubmit={save}>
  <div class="side-by-side">
    <Field label="First day" name="from" type="date" bind:value={from} />
    <Field label="Last day" name="to" type="date" min={from} bind:value={to} />
  </div>
  <SelectField label="Format" name="format" options={FORMATS} bind:value={format} />
  {#snippet footer()}
    <Button onclick={dialogs.close}>Cancel</Button>
    <Button type="submit" variant="primary">Export</Button>
  {/snippet}
</Dialog>
