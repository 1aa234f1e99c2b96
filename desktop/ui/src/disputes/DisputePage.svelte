<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Amount from "../kit/Amount.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime, moneyText } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import EvidenceDialog from "./EvidenceDialog.svelte";
  import { reportAs } from "./responding.ts";
  import Responses from "./Responses.svelte";
  import Standing from "./Standing.svelte";
  import { awaitsSeller, reasonOf, STAGES } from "./wording.ts";

  const { id }: { id: string } = $props();

  const path = $derived({ dispute: id });
  const resource = new Resource(() => call("dispute.view", { path }));

  function accept({ amount, provider }: Schemas["DisputeCase"]) {
    confirm({
      title: "Accept this claim?",
      consequence: `${PROVIDER_NAMES[provider]} gives the payer ${moneyText(amount)} back, and the dispute is lost. This cannot be undone.`,
      submitLabel: "Accept and refund",
      danger: true,
      operation: "dispute.accept",
      input: (reason = "") => ({ path, body: { reason } }),
      done: reportAs("The claim was accepted."),
    });
  }
</script>

<Record {resource} noun="Dispute" title={reasonOf}>
  {#snippet badges(dispute)}<Standing {dispute} />{/snippet}
  {#snippet actions(dispute)}
    {#if dispute.state === "open"}
      <Button refusal={dispute.refusals.canAccept} onclick={() => accept(dispute)}>
        Accept claim
      </Button>
      <Button
        variant="primary"
        refusal={dispute.refusals.canSendEvidence}
        onclick={() => dialogs.open(EvidenceDialog, { dispute: id })}
      >
        Send evidence
      </Button>
    {/if}
  {/snippet}
  {#snippet children(dispute)}
    {@const provider = PROVIDER_NAMES[dispute.provider]}
    {#if awaitsSeller(dispute) && dispute.respond_by}
      <Banner tone="warning" title="Answer by {exactTime(dispute.respond_by)}">
        Without an answer, {provider} decides for the payer.
      </Banner>
    {/if}
    {#if dispute.problem}
      <Banner tone="danger" title="What is shown here may be out of date">{dispute.problem}</Banner>
    {/if}
    {#if dispute.cancel_problem}
      <Banner tone="danger" title="Its subscription has not been cancelled yet">
        {dispute.cancel_problem}
      </Banner>
    {/if}
    <Facts>
      <Fact label="Amount"><Amount value={dispute.amount} /></Fact>
      <Fact label="Stage">{dispute.stage ? STAGES[dispute.stage] : "Not known"}</Fact>
      <Fact label="Opened"><Time value={dispute.opened_at} /></Fact>
      <Fact label="Player"><PlayerLink id={dispute.player} /></Fact>
      <Fact label="Payment">
        <Id value={dispute.payment} href={links.payment(dispute.payment)} />
      </Fact>
      <Fact label="Subscription">
        <Id value={dispute.subscription} href={links.subscription(dispute.subscription)} />
      </Fact>
      <Fact label="Case"><Id value={dispute.id} /></Fact>
      {#if dispute.url}
        <Fact label="The payer's messages">
          <Id value={dispute.url} href={dispute.url} label="Open at {provider}" />
        </Fact>
      {/if}
    </Facts>
    {#if dispute.responses.length > 0}
      <Section title="Your answers"><Responses responses={dispute.responses} /></Section>
    {/if}
  {/snippet}
</Record>
