<script lang="ts">
  import { call } from "../../api/client.ts";
  import { context } from "../../api/context.svelte.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import type { Schemas } from "../../api/types.ts";
  import { PAYING_PROVIDERS, PROVIDER_NAMES } from "../../connections/providers.ts";
  import Badge from "../../kit/Badge.svelte";
  import Button from "../../kit/Button.svelte";
  import { confirm } from "../../kit/confirm.ts";
  import Loaded from "../../kit/Loaded.svelte";
  import Section from "../../kit/Section.svelte";
  import Table from "../../kit/Table.svelte";
  import { ACTIONS } from "../../kit/table.ts";

  const brand = context.brandId;
  const resource = new Resource(() => call("allowed_provider.list", { path: { brand } }));

  function allow(provider: Schemas["Provider"], enabled: boolean) {
    const submitLabel = `${enabled ? "Allow" : "Stop"} ${PROVIDER_NAMES[provider]}`;
    const effect = enabled
      ? "Checkouts can use it once it is connected."
      : "No new checkout can use it. Payments that are still made are recorded.";
    const parting = resource.value?.inherited ? "This brand stops following the global list." : "";
    confirm({
      title: `${submitLabel}?`,
      consequence: `${effect} ${parting}`,
      submitLabel,
      danger: !enabled,
      operation: "allowed_provider.switch",
      input: (reason) => ({ path: { brand, provider }, body: { enabled, reason } }),
      done: "The brand's providers were saved.",
    });
  }

  function inherit() {
    confirm({
      title: "Inherit the global list?",
      consequence: "This brand's own list is dropped, and it allows whatever is globally visible.",
      submitLabel: "Inherit",
      reason: "none",
      operation: "allowed_provider.inherit",
      input: () => ({ path: { brand } }),
      done: "The brand follows the global list.",
    });
  }
</script>

<Loaded {resource}>
  {#snippet children({ inherited, providers })}
    <Section title="Allowed providers">
      {#snippet actions()}
        {#if !inherited}<Button small action="allowed_provider.inherit" onclick={inherit}>
            Inherit again
          </Button>{/if}
      {/snippet}
      <p class="muted">
        {inherited ? "This brand inherits the" : "This brand has its own list, and ignores the"}
        <a href="/admin/brands">global list</a>.
      </p>
      <Table
        label="Allowed providers"
        columns={["Provider", "Checkouts", ACTIONS]}
        items={PAYING_PROVIDERS}
        key={([provider]) => provider}
      >
        {#snippet row([provider, name])}
          {@const isAllowed = providers.includes(provider)}
          <td>{name}</td>
          <td>
            <Badge tone={isAllowed ? "good" : "neutral"}>{isAllowed ? "Allowed" : "Stopped"}</Badge>
          </td>
          <td class="end">
            <Button
              small
              action="allowed_provider.switch"
              onclick={() => allow(provider, !isAllowed)}
            >
              {isAllowed ? "Stop" : "Allow"}
            </Button>
          </td>
        {/snippet}
      </Table>
    </Section>
  {/snippet}
</Loaded>
