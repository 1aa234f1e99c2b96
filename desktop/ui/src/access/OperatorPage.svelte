<script lang="ts">
  import type { Component } from "svelte";

  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Record from "../kit/Record.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import Time from "../kit/Time.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { withQuery } from "../shell/router.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import BrandLimitDialog from "./BrandLimitDialog.svelte";
  import DisableDialog from "./DisableDialog.svelte";
  import LeavingDialog from "./LeavingDialog.svelte";
  import LevelDialog from "./LevelDialog.svelte";
  import MadeKeys from "./MadeKeys.svelte";
  import { nameOf, statusOf } from "./operators.ts";
  import Sessions from "./Sessions.svelte";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("operator.view", { path: { user: id } }));

  /** Read as the dialog opens, so that it has a key that was made a moment ago. */
  async function openWithReach(dialog: Component<Schemas["Reach"]>) {
    try {
      dialogs.open(dialog, await call("operator.view_reach", { path: { user: id } }));
    } catch (error) {
      toast(Problem.of(error).message, "danger");
    }
  }

  function enable(operator: Schemas["Operator"]) {
    confirm({
      title: `Enable ${nameOf(operator)}?`,
      consequence: operator.allowlisted
        ? "They can sign in again, with the scopes that they have."
        : "They can sign in again once they are back on the allowlist.",
      submitLabel: "Enable",
      operation: "operator.enable",
      input: (reason) => ({ path: { user: id }, body: { reason } }),
      done: "The operator was enabled.",
    });
  }
</script>

<Record {resource} noun="Operator" title={nameOf}>
  {#snippet badges(operator)}<Status value={statusOf(operator)} />{/snippet}
  {#snippet actions(operator)}
    <a href={withQuery("/admin/audit", { actor: id, all_brands: "true" })}>View activity</a>
    <Button
      refusal={operator.refusals.canSetLevel}
      onclick={() => dialogs.open(LevelDialog, { operator })}
    >
      Change level
    </Button>
    <Button
      action="operator.limit_brands"
      refusal={operator.refusals.canSetLevel}
      onclick={() => openWithReach(BrandLimitDialog)}
    >
      Change brands
    </Button>
    <Button
      refusal={operator.refusals[operator.enabled ? "canDisable" : "canEnable"]}
      onclick={() => (operator.enabled ? openWithReach(DisableDialog) : enable(operator))}
    >
      {operator.enabled ? "Disable" : "Enable"}
    </Button>
    <Button refusal={operator.refusals.canDisable} onclick={() => openWithReach(LeavingDialog)}>
      End all access
    </Button>
  {/snippet}
  {#snippet children(operator)}
    <Facts>
      <Fact label="Name">{operator.name ?? "—"}</Fact>
      <Fact label="Level">{words(operator.level)}</Fact>
      <Fact label="Brands">
        {operator.brands ? session.brandNames(operator.brands) : "Every brand"}
      </Fact>
      <Fact label="Last sign-in">
        <Time value={operator.last_sign_in_at} otherwise="Never" />
        {#if operator.provider}<span class="muted">with {operator.provider}</span>{/if}
      </Fact>
      <Fact label="Id"><Id value={operator.id} /></Fact>
    </Facts>
    <Section title="Scopes">
      {#snippet actions()}<a href="/admin/scopes">Change in the grid</a>{/snippet}
      <Chips values={operator.grants.map((grant) => grant.scope)} />
    </Section>
    {#if session.may("operator.view_reach")}<MadeKeys user={id} />{/if}
    <Sessions user={id} refusal={operator.refusals.canRevokeSessions} />
  {/snippet}
</Record>
