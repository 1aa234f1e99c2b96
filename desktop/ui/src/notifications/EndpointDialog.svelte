<!-- Adds an endpoint, or edits the one that it is given. -->
<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";
  import EndpointFields, { type Draft } from "./EndpointFields.svelte";
  import { showSecret } from "./endpoints.ts";

  const { endpoint }: { endpoint?: Schemas["Endpoint"] } = $props();

  const old = untrack(() => endpoint);
  let draft = $state<Draft>({
    format: old?.format ?? "standard",
    url: old?.format === "standard" ? old.url : "",
    description: old?.description ?? "",
    types: old?.types ?? [],
  });
  const body = () => ({
    description: optional(draft.description) ?? null,
    types: [...draft.types],
  });

  function added(endpoint: Schemas["EndpointWithSecret"]) {
    if (endpoint.format === "standard") showSecret(endpoint);
    else router.go(links.endpoint(endpoint.id));
  }
</script>

{#if old}
  <FormDialog
    wide
    title="Edit endpoint"
    submitLabel="Save"
    operation="endpoint.edit"
    input={() => ({ path: { endpoint: old.id }, body: { ...body(), url: optional(draft.url) } })}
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
    input={() => ({ body: { ...body(), url: draft.url.trim(), format: draft.format } })}
    done={added}
  >
    <EndpointFields isNew bind:draft />
  </FormDialog>
{/if}
