<!-- Views of one page, of which the route's `view` names one. The first is the default. -->
<script lang="ts" generics="View extends string">
  import type { Snippet } from "svelte";

  import { router, withQuery } from "../shell/router.svelte.ts";
  import Tabs from "./Tabs.svelte";

  interface Props {
    label: string;
    views: Record<View, string>;
    children: Snippet<[View]>;
  }

  const { label, views, children }: Props = $props();

  const names = $derived(Object.keys(views) as View[]);
  const current = $derived(names.find((name) => name === router.get("view")) ?? names[0]);
  const tabs = $derived(
    names.map((name) => ({
      label: views[name],
      href: withQuery(router.path, { view: name === names[0] ? undefined : name }),
      isCurrent: name === current,
    })),
  );
</script>

<Tabs {label} {tabs} />
{#if current}{@render children(current)}{/if}
