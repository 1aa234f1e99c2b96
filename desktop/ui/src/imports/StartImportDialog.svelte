<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Check from "../kit/Check.svelte";
  import { count } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";

  const { job }: { job: Schemas["Import"] } = $props();

  let isAnnounced = $state(false);
</script>

<FormDialog
  title="Import {count(job.counts.ready, 'row')}?"
  submitLabel="Import"
  operation="import.start"
  input={() => ({ path: { import: job.id }, body: { announce_payments: isAnnounced } })}
  done="The import has started. It goes on if you close this page."
>
  <p>Their players get access, and your app is sent each one's entitlement. Nobody is charged.</p>
  {#if job.kind !== "prepaid"}
    <Check label="Also send the app every past payment" bind:checked={isAnnounced} />
  {/if}
</FormDialog>
