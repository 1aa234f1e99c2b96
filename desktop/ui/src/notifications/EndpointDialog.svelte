<!-- Adds an endpoint, or edits the one that it is given. -->
<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import EndpointFields, { type Draft } from "./EndpointFields.svelte";
  import { showSecret } from "./endpoints.ts";

  const { endpoint }: { endpoint?: Schemas["Endpoint"] } = $props();

  const old = untrack(() => endpoint);
  let draft = $state<Draft>({
    url: old?.url ?? "",
    description: old?.description ?? "",
    types: old?.types ?? [],
  });
  const body = () => ({
    url: draft.url.trim(),
    description: optional(draft.description),
    types: [...draft.types],
  });
</script>

{#if old}
  <FormDialog
    wide
    title="Edit endpoint"
    submitLabel="Save"
    operation="endpoint.edit"
    input={() => ({ path: { endpoint: old.id }, body: body() })}
    done="The endpoint was saved."
  >
    <EndpointFields bind:draft />
  </FormDialog>
{:else}
  <FormDialog
    wide
    title="New endpoint"
    submitLabel="Add endpoint"
    operation="endpoint.create"
    input={() => ({ body: body() })}
    done={showSecret}
  >
    <EndpointFields bind:draft />
  </FormDialog>
{/if}
