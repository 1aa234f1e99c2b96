<!-- The actor or the target of an audit entry, as a link to its page. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Id from "../kit/Id.svelte";
  import { linkTo } from "../shell/links.ts";
  import { withQuery } from "../shell/router.svelte.ts";

  interface Props {
    entry: Schemas["Entry"];
    as: "actor" | "target";
    /** An operator's name by their id. */
    nameOf: (id: string) => string | undefined;
  }

  const { entry, as, nameOf }: Props = $props();

  const IMPERSONAL = new Map([
    ["master", "Master key"],
    ["system", "Bursar"],
    ["anonymous", "Anonymous"],
  ]);

  const party = $derived(entry[as]);
  const label = $derived(party && (nameOf(party.id) ?? ("name" in party ? party.name : null)));
  const page = $derived(party && linkTo(party.type === "api_key" ? "key" : party.type, party.id));
  const href = $derived(page && withQuery(page, { brand: entry.brand_id?.toString() }));
</script>

{#if party && IMPERSONAL.has(party.type)}
  {IMPERSONAL.get(party.type)}
{:else}
  <Id value={party?.id ?? null} {label} href={href ?? undefined} />
{/if}
