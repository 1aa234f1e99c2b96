<!-- Moves assets, or merges. Nothing moves until the server's preview of that same request is shown. -->
<script lang="ts">
  import { SvelteSet } from "svelte/reactivity";

  import { Action } from "../api/action.svelte.ts";
  import { context } from "../api/context.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Field from "../kit/Field.svelte";
  import { withDecimalPoint } from "../kit/form.ts";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import AssetPicker, { type Picked } from "./AssetPicker.svelte";
  import MovePreview from "./MovePreview.svelte";

  const { player, isMerge }: { player: string; isMerge: boolean } = $props();

  const action = new Action({ quiet: true });
  const picked: Picked = $state({
    amounts: {},
    regions: new SvelteSet(),
    subscriptions: new SvelteSet(),
  });
  let other = $state("");
  let reason = $state("");
  let preview = $state.raw<Schemas["AssetMove"]>();

  const complaint = $derived(action.problem?.details.fields?.[isMerge ? "into" : "to"]);

  function send(dry_run: boolean) {
    const path = { player };
    if (isMerge)
      return action.run("player.merge", { path, body: { into: other.trim(), reason, dry_run } });
    const balances = Object.entries(picked.amounts).flatMap(([key, text]) => {
      const [name = "", currency = ""] = key.split(" ");
      return text.trim()
        ? { name, balance: { amount: withDecimalPoint(text.trim()), currency } }
        : [];
    });
    const chosen = {
      balances,
      regions: [...picked.regions],
      subscriptions: [...picked.subscriptions],
    };
    return action.run("player.transfer_assets", {
      path,
      body: { to: other.trim(), ...chosen, reason, dry_run },
    });
  }

  async function submit() {
    if (!preview) preview = await send(true);
    else if (await send(false)) {
      dialogs.close();
      context.invalidate();
      toast(isMerge ? "The accounts were merged." : "The assets were moved.");
    }
  }
</script>

<Dialog
  wide
  title={isMerge ? "Merge into another account" : "Move assets"}
  locked={action.isBusy}
  onsubmit={submit}
>
  {#if preview}
    <MovePreview {preview} />
  {:else}
    <Field
      label={isMerge ? "Account to keep" : "To player"}
      name="to"
      error={complaint}
      hint="The app's id for them."
      bind:value={other}
    />
    {#if !isMerge}<AssetPicker
        {player}
        bind:amounts={picked.amounts}
        regions={picked.regions}
        subscriptions={picked.subscriptions}
      />{/if}
    <ReasonField bind:value={reason} />
  {/if}
  {#if action.problem && (preview || !complaint)}<ProblemBanner problem={action.problem} />{/if}
  {#snippet footer()}
    {#if preview}
      <Button disabled={action.isBusy} onclick={() => (preview = undefined)}>Back</Button>
      <Button type="submit" variant="danger" busy={action.isBusy}>
        {isMerge ? "Merge" : "Move"}
      </Button>
    {:else}
      <Button onclick={dialogs.close}>Cancel</Button>
      <Button type="submit" variant="primary" busy={action.isBusy}>Preview</Button>
    {/if}
  {/snippet}
</Dialog>
