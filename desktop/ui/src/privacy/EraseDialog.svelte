<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Field from "../kit/Field.svelte";
  import { isZero, moneyText } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const { player }: { player: string } = $props();

  const body = $state({ confirm: "", reason: "" });
  const wallets = new Resource(() => call("wallet.list", { path: { player } }));
  const held = $derived(wallets.value?.items.filter(({ balance }) => !isZero(balance)) ?? []);
</script>

<FormDialog
  title="Erase this player's personal data?"
  submitLabel="Erase for good"
  danger
  operation="player.erase"
  input={() => ({ path: { player }, body })}
  done="The personal data was erased."
>
  {#if held.length > 0}
    <Banner tone="warning" title="Their wallet still holds money">
      It has {held.map(({ balance }) => moneyText(balance)).join(" and ")}. Pay it out or move it
      first: afterwards nothing says whose it is.
    </Banner>
  {/if}
  <p>
    Their name, e-mail, phone, logins, conversations, posts and stored webhook bodies go, and so do
    those of accounts merged into this one. Their id, payments and ledger stay. This cannot be
    undone.
  </p>
  <Field
    label="Player's id"
    name="confirm"
    hint="Type {player} to go on."
    bind:value={body.confirm}
  />
  <ReasonField bind:value={body.reason} />
</FormDialog>
