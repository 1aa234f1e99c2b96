<!-- A player's balances and their log. -->
<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Section from "../kit/Section.svelte";
  import AdjustDialog from "./AdjustDialog.svelte";
  import LedgerTable from "./LedgerTable.svelte";

  const { player }: { player: string } = $props();

  const wallets = new Resource(() => call("wallet.list", { path: { player } }));
</script>

<Loaded resource={wallets}>
  {#snippet children({ items })}
    <Section title="Balances">
      {#snippet actions()}
        <Button
          small
          action="balance.adjust"
          onclick={() => dialogs.open(AdjustDialog, { holder: { player }, wallets: items })}
        >
          Adjust balance
        </Button>
      {/snippet}
      <Facts>
        {#each items as { name, balance } (name + balance.currency)}<Fact label={name}>
            <Amount value={balance} />
          </Fact>{/each}
      </Facts>
    </Section>
  {/snippet}
</Loaded>
<Section title="Balance log">
  <LedgerTable query={{ player }} ofOneHolder>
    {#snippet empty()}<p class="muted">No money has moved.</p>{/snippet}
  </LedgerTable>
</Section>
