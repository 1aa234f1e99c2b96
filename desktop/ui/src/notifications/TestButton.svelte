<script lang="ts">
  import { Action } from "../api/action.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { endpoint }: { endpoint: Schemas["EndpointWithPermissions"] } = $props();

  const action = new Action({ quiet: true });

  async function test() {
    const attempt = await action.run("endpoint.test", { path: { endpoint: endpoint.id } });
    if (!attempt) toast(action.problem?.message ?? "The test was not sent.", "danger");
    else if (attempt.error) toast(`${attempt.error} ${attempt.answer ?? ""}`, "danger");
    else toast("The test arrived.");
  }
</script>

<Button refusal={endpoint.refusals.canTest} busy={action.isBusy} onclick={test}>Send a test</Button>
