<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";

  import { call, readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import BulkDialog from "../kit/BulkDialog.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { count } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import { session } from "../shell/session.svelte.ts";
  import { presetsOf } from "./presets.ts";
  import { type ScopeChange, stepsFor } from "./scope-changes.ts";
  import ScopeGrid from "./ScopeGrid.svelte";

  const resource = new Resource(async () => {
    const [catalogue, everyone] = await Promise.all([
      call("scope.list", {}),
      readAll("operator.list", {}),
    ]);
    const operators = everyone.filter((it) => it.level !== "user" || it.grants.length > 0);
    return {
      scopes: catalogue.scopes,
      presets: presetsOf(catalogue),
      operators: operators.toReversed(),
    };
  });

  // Ticks outlast leaving the page, a reload and a new sign-in.
  const storageKey = `bursar.scopes.${session.me?.id}`;
  const changes = new SvelteMap(
    JSON.parse(sessionStorage.getItem(storageKey) ?? "[]") as [string, ScopeChange][],
  );
  $effect(() => {
    sessionStorage.setItem(storageKey, JSON.stringify([...changes]));
  });

  function review() {
    const all = [...changes.values()];
    dialogs.open(BulkDialog, {
      title: `Apply ${count(all.length, "change")}?`,
      consequence:
        "Each takes effect with the operator's next request, and goes to the review queue.",
      submitLabel: "Apply changes",
      brand: null,
      danger: all.some((change) => !change.isGrant),
      steps: stepsFor(all, session.me?.id),
      done: () => changes.clear(),
    });
  }
</script>

<Page
  title="Scopes"
  description="Who may do what. No scope implies another. A preset ticks the boxes for a job."
>
  {#snippet actions()}
    {#if changes.size > 0}<Button onclick={() => changes.clear()}>Discard</Button>{/if}
    <Button
      variant="primary"
      refusal={changes.size > 0 ? undefined : { message: "Tick or clear a box first." }}
      onclick={review}
    >
      Review {changes.size > 0 ? count(changes.size, "change") : "changes"}
    </Button>
  {/snippet}
  <Loaded {resource}>
    {#snippet children(grid)}<ScopeGrid {...grid} {changes} />{/snippet}
  </Loaded>
</Page>
