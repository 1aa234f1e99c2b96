<!-- The working keys that a person made, each with a box that is ticked to revoke it. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import CheckList from "../kit/CheckList.svelte";
  import { session } from "../shell/session.svelte.ts";
  import { ROLES } from "./keys/keys.ts";
  import { idsBesides } from "./operators.ts";

  let { keys, kept = $bindable() }: { keys: Schemas["ApiKey"][]; kept: string[] } = $props();
</script>

{#if keys.length > 0}
  <CheckList
    label="Revoke the keys that they made"
    hint="They may still have the tokens. Whatever uses a revoked key stops at once, so leave one that your app needs, and rotate it."
    options={keys.map(({ id, name, role, brand_id }) => [
      id,
      `${name} (${ROLES[role].title}, in ${session.brandNames([brand_id])})`,
    ])}
    bind:values={() => idsBesides(keys, kept), (ticked) => (kept = idsBesides(keys, ticked))}
  />
{/if}
