<!-- The actor or the target of an audit entry, as a link to its page. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Id from "../kit/Id.svelte";
  import { linkTo } from "../shell/links.ts";
  import { inBrand } from "../shell/router.svelte.ts";
  import { routeAt } from "../shell/screens.ts";
  import { session } from "../shell/session.svelte.ts";

  interface Props {
    entry: Schemas["Entry"];
    as: "actor" | "target";
  }

  const { entry, as }: Props = $props();

  const IMPERSONAL = new Map([
    ["master", "Master key"],
    ["system", "Bursar"],
    ["anonymous", "Anonymous"],
  ]);

  const party = $derived(entry[as]);
  const label = $derived(party && "name" in party ? party.name : null);
  const page = $derived(party && linkTo(party.type === "api_key" ? "key" : party.type, party.id));
  const href = $derived(
    page && mayOpen(page) ? inBrand(page, entry.brand_id ?? undefined) : undefined,
  );

  /** An auditor can read of much that they cannot open. */
  function mayOpen(address: string): boolean {
    const needs = routeAt(address.replace(/\?.*/, ""))?.screen.needs;
    return !needs || session.may(needs);
  }
</script>

{#if party && IMPERSONAL.has(party.type)}
  {IMPERSONAL.get(party.type)}
{:else}
  <Id value={party?.id ?? null} {label} {href} />
{/if}
