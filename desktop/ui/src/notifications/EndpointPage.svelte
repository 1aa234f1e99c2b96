<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import { router } from "../shell/router.svelte.ts";
  import EndpointDialog from "./EndpointDialog.svelte";
  import { CHAT_TYPES, FORMATS, showSecret, statusOf } from "./endpoints.ts";
  import MessagesTable from "./MessagesTable.svelte";
  import ResendDialog from "./ResendDialog.svelte";
  import TestButton from "./TestButton.svelte";

  const { id }: { id: string } = $props();

  const path = $derived({ endpoint: id });
  const resource = new Resource(() => call("endpoint.view", { path }));

  function setEnabled(enabled: boolean) {
    confirm({
      title: enabled ? "Enable this endpoint?" : "Disable this endpoint?",
      consequence:
        "It gets nothing of what happens while it is disabled, unless you resend that afterwards.",
      submitLabel: enabled ? "Enable" : "Disable",
      reason: "none",
      operation: "endpoint.edit",
      input: () => ({ path, body: { enabled } }),
      done: enabled ? "The endpoint is enabled." : "The endpoint is disabled.",
    });
  }

  function rotate() {
    confirm({
      title: "Rotate the signing secret?",
      consequence:
        "Messages are signed with both secrets for a day. Give your app the new one by then.",
      submitLabel: "Rotate secret",
      operation: "endpoint.rotate_secret",
      input: (reason) => ({ path, body: { reason } }),
      done: showSecret,
    });
  }

  function remove() {
    confirm({
      title: "Remove this endpoint?",
      consequence: "It gets no more messages, and the record of what was sent to it goes too.",
      submitLabel: "Remove",
      danger: true,
      operation: "endpoint.remove",
      input: (reason) => ({ path, body: { reason } }),
      done: () => {
        router.go("/admin/endpoints");
      },
    });
  }
</script>

<Record {resource} noun="Endpoint" title={({ description, url }) => description ?? url}>
  {#snippet badges(endpoint)}<Status value={statusOf(endpoint)} />{/snippet}
  {#snippet actions(endpoint)}
    {@const { canEdit, canRotateSecret, canRemove } = endpoint.refusals}
    <TestButton {endpoint} />
    <Button refusal={canEdit} onclick={() => dialogs.open(EndpointDialog, { endpoint })}>
      Edit
    </Button>
    <Button refusal={canEdit} onclick={() => setEnabled(!endpoint.enabled)}>
      {endpoint.enabled ? "Disable" : "Enable"}
    </Button>
    {#if endpoint.format === "standard"}
      <Button refusal={canRotateSecret} onclick={rotate}>Rotate secret</Button>
    {/if}
    <Button refusal={canRemove} onclick={remove}>Remove</Button>
  {/snippet}
  {#snippet children(endpoint)}
    {#if endpoint.is_gone}
      <Banner tone="danger" title="{FORMATS[endpoint.format]} says that this webhook is gone">
        Make a new one there, and give its address under Edit. What is waiting is then sent.
      </Banner>
    {:else if endpoint.enabled && endpoint.failing_since}
      <Banner tone="danger" title="Failing since {exactTime(endpoint.failing_since)}">
        Each message is tried for three days. A message's attempts say what went wrong.
      </Banner>
    {/if}
    <Facts>
      <Fact label="Sends to">{FORMATS[endpoint.format]}</Fact>
      <Fact label="Address">
        {#if endpoint.format === "standard"}<Id value={endpoint.url} />{:else}{endpoint.url}{/if}
      </Fact>
      <Fact label="Messages">
        {#if endpoint.format !== "standard"}
          {endpoint.types.map((it) => CHAT_TYPES[it]).join(", ")}
        {:else if endpoint.types.length > 0}<Chips values={endpoint.types} />{:else}All types{/if}
      </Fact>
      <Fact label="Id"><Id value={endpoint.id} /></Fact>
    </Facts>
    <Section title="Messages">
      {#snippet actions()}
        <Button
          refusal={endpoint.refusals.canResend}
          onclick={() => dialogs.open(ResendDialog, { endpoint: id })}
        >
          Resend from…
        </Button>
      {/snippet}
      <MessagesTable {endpoint} />
    </Section>
  {/snippet}
</Record>
