<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Changes from "../kit/Changes.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { exactTime, words } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import { links } from "../shell/links.ts";
  import { session } from "../shell/session.svelte.ts";
  import ActorOrTarget from "./ActorOrTarget.svelte";

  const { entry }: { entry: Schemas["Entry"] } = $props();
</script>

<Facts>
  <Fact label="Actor"><ActorOrTarget {entry} as="actor" /></Fact>
  <Fact label={entry.target ? `Target: ${words(entry.target.type).toLowerCase()}` : "Target"}>
    <ActorOrTarget {entry} as="target" />
  </Fact>
  <Fact label="Brand">{entry.brand_id ? session.brandNames([entry.brand_id]) : "Every brand"}</Fact>
  <Fact label="Action"><Id value={entry.action} /></Fact>
  <Fact label="Time">{exactTime(entry.time)}</Fact>
  <Fact label="Scope"><Id value={entry.scope} /></Fact>
  <Fact label="Request">
    <Id value={entry.request_id} href={links.request(entry.request_id)} />
  </Fact>
  <Fact label="Reason">{entry.reason ?? "None given"}</Fact>
</Facts>
{#if Object.keys(entry.changes).length > 0}
  <Changes changes={entry.changes} />
{:else}
  <p class="muted">It changed no field.</p>
{/if}
