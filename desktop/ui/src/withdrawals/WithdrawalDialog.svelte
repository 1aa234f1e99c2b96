<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Fact from "../kit/Fact.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Time from "../kit/Time.svelte";
  import { linkTo } from "../shell/links.ts";
  import DecidedBy from "../wallets/DecidedBy.svelte";
  import FundsRequestDialog from "../wallets/FundsRequestDialog.svelte";
  import { SHOWN_STATUSES } from "./withdrawals.ts";

  const { withdrawal, name }: { withdrawal: Schemas["Withdrawal"]; name: string } = $props();

  const { holder, holder_kind, status } = $derived(withdrawal);
</script>

<FundsRequestDialog noun="Withdrawal" of={withdrawal} status={SHOWN_STATUSES[status]}>
  <Fact label={words(holder_kind)}>
    <Id value={holder} label={name} href={linkTo(holder_kind, holder)} />
  </Fact>
  <Fact label="Review step by"><DecidedBy id={withdrawal.reviewed_by} /></Fact>
  <Fact label="Pay step by"><DecidedBy id={withdrawal.settled_by} /></Fact>
  <Fact label="Settled"><Time value={withdrawal.settled_at} /></Fact>
</FundsRequestDialog>
