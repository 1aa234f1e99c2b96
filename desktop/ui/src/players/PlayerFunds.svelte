<!-- A player's deposits and withdrawals. -->
<script lang="ts">
  import DepositsTable from "../deposits/DepositsTable.svelte";
  import Section from "../kit/Section.svelte";
  import WithdrawalsTable from "../withdrawals/WithdrawalsTable.svelte";

  const { player }: { player: string } = $props();
</script>

<DepositsTable query={{ player }}>
  <h2>Deposits</h2>
  {#snippet empty()}<p class="muted">They have made no deposit.</p>{/snippet}
</DepositsTable>
<Section title="Withdrawals">
  <WithdrawalsTable query={{ player }}>
    {#snippet empty()}<p class="muted">They have requested no withdrawal.</p>{/snippet}
  </WithdrawalsTable>
</Section>
