<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import Board from "./Board.svelte";
  import ClaimsTable from "./ClaimsTable.svelte";
  import Members from "./Members.svelte";
  import RegenerateDialog from "./RegenerateDialog.svelte";
  import RegenerationsTable from "./RegenerationsTable.svelte";
  import TransferDialog from "./TransferDialog.svelte";
  import { NEXT_STEPS } from "./wording.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("region.inspect", { path: { region: id } }));

  const DECISIONS = {
    "region.suspend": [
      "Suspend",
      "Other players can claim it, and it runs on to grace and termination. Its owner's next payment revives it.",
    ],
    "region.reinstate": ["Reinstate", "It is active again, and can no longer be claimed."],
    "region.terminate": [
      "Terminate",
      "Its members and posts go, and a claim on it is refunded. No subscription is cancelled. This cannot be undone.",
    ],
  } as const;

  function decide(operation: keyof typeof DECISIONS) {
    const [submitLabel, consequence] = DECISIONS[operation];
    confirm({
      title: `${submitLabel} this region?`,
      danger: operation !== "region.reinstate",
      input: (reason) => ({ path: { region: id }, body: { reason } }),
      done: "The app has been told.",
      ...{ submitLabel, consequence, operation },
    });
  }
</script>

<Record {resource} noun="Region" title={({ name }) => name}>
  {#snippet badges({ status })}<Status value={status} />{/snippet}
  {#snippet actions(region)}
    {@const { refusals } = region}
    <Button
      refusal={refusals.canRegenerate}
      onclick={() => dialogs.open(RegenerateDialog, { region })}
    >
      Regenerate
    </Button>
    <Button
      refusal={refusals.canTransfer}
      onclick={() => dialogs.open(TransferDialog, { region: id })}
    >
      Transfer
    </Button>
    {#if region.status === "active"}
      <Button refusal={refusals.canSuspend} onclick={() => decide("region.suspend")}>
        Suspend
      </Button>
    {:else}
      <Button refusal={refusals.canReinstate} onclick={() => decide("region.reinstate")}>
        Reinstate
      </Button>
    {/if}
    <Button refusal={refusals.canTerminate} onclick={() => decide("region.terminate")}>
      Terminate
    </Button>
  {/snippet}
  {#snippet children(region)}
    <Facts>
      <Fact label="Id"><Id value={id} /></Fact>
      <Fact label="Owner"><PlayerLink id={region.owner} /></Fact>
      <Fact label="Paid for by">
        <Id value={region.subscription} href={links.subscription(region.subscription)} />
      </Fact>
      {#if region.suspended_at}
        <Fact label={region.suspended_for === "lapse" ? "Lapsed" : "Suspended by an operator"}>
          <Time value={region.suspended_at} />
        </Fact>
      {/if}
      <Fact label={NEXT_STEPS[region.status]}>
        <Time value={region.next_change_at} otherwise="Never" />
      </Fact>
    </Facts>
    <Members region={id} />
    <Section title="Takeovers"><ClaimsTable query={{ region: id }} /></Section>
    <Section title="Regenerations"><RegenerationsTable region={id} /></Section>
    <Board region={id} />
  {/snippet}
</Record>
