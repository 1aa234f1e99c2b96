<script lang="ts">
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import Field from "../kit/Field.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Attempt } from "./attempt.svelte.ts";
  import { command } from "./commands.ts";

  const accepting = new Attempt();
  let reason = $state("");

  async function accept() {
    await command("accept_log", { server: desktopApp.server, reason });
    desktopApp.closeDialog();
  }
</script>

<Dialog
  title="Accept the audit log as it is now?"
  locked={accepting.isBusy}
  onclose={desktopApp.closeDialog}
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
    <Button onclick={desktopApp.closeDialog} disabled={accepting.isBusy}>Keep the warning</Button>
    <Button type="submit" variant="danger" busy={accepting.isBusy}>Accept the log</Button>
  {/snippet}
</Dialog>
