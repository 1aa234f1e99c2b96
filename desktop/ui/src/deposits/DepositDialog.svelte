<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Fact from "../kit/Fact.svelte";
  import Id from "../kit/Id.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import DecidedBy from "../wallets/DecidedBy.svelte";
  import FundsRequestDialog from "../wallets/FundsRequestDialog.svelte";

  const { deposit }: { deposit: Schemas["Deposit"] } = $props();
</script>

<FundsRequestDialog noun="Deposit" of={deposit} status={deposit.status}>
  <Fact label="Player"><PlayerLink id={deposit.player} /></Fact>
  <Fact label="Payment">
    {#if deposit.payment}<Id
        value={deposit.payment}
        href={links.payment(deposit.payment)}
      />{:else}Reported by the app{/if}
  </Fact>
  <Fact label="Decided by"><DecidedBy id={deposit.decided_by} /></Fact>
  <Fact label="Decided"><Time value={deposit.decided_at} /></Fact>
</FundsRequestDialog>
