<script lang="ts">
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import Field from "../kit/Field.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Attempt } from "./attempt.svelte.ts";
  import { command } from "./commands.ts";

  const { key }: { key: string } = $props();

  const trusting = new Attempt();
  let fingerprint = $state("");

  async function trust() {
    await command("trust_key", { server: desktopApp.server, fingerprint });
    desktopApp.closeDialog();
  }
</script>

<Dialog
  title="Trust a new checkpoint key?"
  locked={trusting.isBusy}
  onclose={desktopApp.closeDialog}
  onsubmit={() => trusting.run(trust)}
>
  <p>
    The server has a key that this computer has not seen before, whose fingerprint starts with
    <code>{key.slice(0, 8)}</code>. Its owner may have replaced the key, or someone else may have.
  </p>
  <Field
    label="Fingerprint"
    name="fingerprint"
    hint="Ask the owner for all 32 characters, by some way other than this server."
    error={trusting.error?.message}
    bind:value={fingerprint}
  />
  {#snippet footer()}
    <Button onclick={desktopApp.closeDialog} disabled={trusting.isBusy}>Cancel</Button>
    <Button type="submit" variant="danger" busy={trusting.isBusy}>Trust this key</Button>
  {/snippet}
</Dialog>
