<!-- Verifies an exported log. It needs no session, and no server. -->
<script lang="ts">
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { exactTime } from "../kit/format.ts";
  import { desktopApp } from "./app.svelte.ts";
  import { Verification } from "./attempt.svelte.ts";
  import { command, type Comparison, type FileVerdict } from "./commands.ts";
  import ProgressBar from "./ProgressBar.svelte";

  const COMPARISONS: Record<Comparison, string> = {
    matches: "It agrees with the checkpoint that this computer keeps.",
    ends_earlier:
      "It ends before the checkpoint that this computer keeps: it is an older export, or its end was cut off.",
    starts_later:
      "It starts after the checkpoint that this computer keeps, so the two cannot be compared.",
    nothing_kept: "With no checkpoint to compare it with, nothing shows that its end is there.",
  };

  const verification = new Verification<FileVerdict>();
  const verdict = $derived(verification.verdict);
  const hasPins = $derived(Boolean(desktopApp.witness?.pinnedKeys.length));

  function verify(server?: string) {
    return verification.start((onProgress) => command("verify_file", { server, onProgress }));
  }

  function close() {
    verification.cancel();
    desktopApp.closeDialog();
  }
</script>

<Dialog title="Verify an exported log" wide onclose={close}>
  <p>
    Checks every hash and signature in a JSON Lines export of the whole log, with no network.
    {#if hasPins}
      It uses the keys pinned for {desktopApp.chosen?.name}, unless you give it a file of keys.
    {:else}
      You will be asked first for a file of the server's public keys, as given by
      <code>/api/v1/admin/audit/keys</code>.
    {/if}
  </p>
  {#if verification.isBusy}
    {#if verification.progress}<ProgressBar progress={verification.progress} />{/if}
  {:else if verification.error}
    <Banner tone="warning">{verification.error.message}</Banner>
  {:else if verdict?.verdict === "altered"}
    <Banner tone="danger" title="The file does not verify">{verdict.message}</Banner>
  {:else if verdict}
    <Banner tone={verdict.comparison === "matches" ? "good" : "info"} title="The file verifies">
      Entries checked: {verdict.entries}. They are signed up to entry {verdict.latest.seq}, on
      {exactTime(verdict.latest.time)}. {COMPARISONS[verdict.comparison]}
    </Banner>
  {/if}
  {#snippet footer()}
    {#if verification.isBusy}
      <Button onclick={verification.cancel}>Cancel</Button>
    {:else}
      <Button onclick={close}>Close</Button>
      <Button variant={hasPins ? "plain" : "primary"} onclick={() => verify()}>
        Use a file of keys…
      </Button>
      {#if hasPins}
        <Button variant="primary" onclick={() => verify(desktopApp.server)}>Choose the log…</Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>
