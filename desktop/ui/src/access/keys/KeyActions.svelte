<script lang="ts">
  import type { Schemas } from "../../api/types.ts";
  import Button from "../../kit/Button.svelte";
  import { confirm } from "../../kit/confirm.ts";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import RotateDialog from "./RotateDialog.svelte";

  const { key, small }: { key: Schemas["KeyWithMakerWithPermissions"]; small?: boolean } = $props();

  function revoke() {
    const path = { key: key.id };
    confirm({
      title: `Revoke ${key.name}?`,
      consequence: "Whatever uses it is refused from its next request. This cannot be undone.",
      submitLabel: "Revoke key",
      danger: true,
      operation: "key.revoke",
      input: (reason) => ({ path, body: { reason } }),
      done: "The key was revoked.",
    });
  }
</script>

<div class="row">
  <Button
    {small}
    refusal={key.refusals.canRotate}
    onclick={() => dialogs.open(RotateDialog, { key })}
  >
    Rotate
  </Button>
  <Button {small} refusal={key.refusals.canRevoke} onclick={revoke}>Revoke</Button>
</div>
