<script lang="ts">
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import Field from "../kit/Field.svelte";
  import { Attempt } from "./attempt.svelte.ts";
  import { command } from "./commands.ts";
  import { desk } from "./desk.svelte.ts";

  const accepting = new Attempt();
  let reason = $state("");

  async function accept() {
    await command("accept_log", { server: desk.server, reason });
    desk.closeDialog();
  }
</script>

<Dialog
  title="Accept the audit log as it is now?"
  locked={accepting.isBusy}
  onclose={desk.closeDialog}
  onsubmit={() => accepting.run(accept)}
>
  <p>
    Do this only if you know why it changed: because a backup was restored, for example. Otherwise
    someone may have access to the database, and to more than that.
  </p>
  <p>
    If the log still does not verify, this computer will vouch only for what is added from now on.
    The warning and the last good checkpoint stay on file as evidence.
  </p>
  <Field
    label="Reason"
    name="reason"
    hint="Kept on this computer, with the evidence."
    maxlength={1000}
    pattern=".*\S.*"
    bind:value={reason}
  />
  {#if accepting.error}<Banner tone="danger">{accepting.error.message}</Banner>{/if}
  {#snippet footer()}
    <Button onclick={desk.closeDialog} disabled={accepting.isBusy}>Keep the warning</Button>
    <Button type="submit" variant="danger" busy={accepting.isBusy}>Accept the log</Button>
  {/snippet}
</Dialog>
