<!-- A detail page. Until its record has loaded, it is a plain page that says how that is going. -->
<script lang="ts" generics="T">
  import type { Snippet } from "svelte";

  import type { Resource } from "../api/resource.svelte.ts";
  import { router } from "../shell/router.svelte.ts";
  import { routeAt } from "../shell/screens.ts";
  import Loaded from "./Loaded.svelte";
  import Page from "./Page.svelte";

  interface Props {
    resource: Resource<T>;
    /** What kind of thing it is. */
    noun: string;
    title: (record: T) => string;
    badges?: Snippet<[T]>;
    actions?: Snippet<[T]>;
    children: Snippet<[T]>;
  }

  const { resource, noun, title, badges: badgesOf, actions: actionsOf, children }: Props = $props();

  const screen = routeAt(router.path)?.screen;
  const record = $derived(resource.value);
</script>

<Page
  title={record ? title(record) : noun}
  parent={screen && { label: screen.title, href: screen.path }}
>
  {#snippet badges()}{#if record}{@render badgesOf?.(record)}{/if}{/snippet}
  {#snippet actions()}{#if record}{@render actionsOf?.(record)}{/if}{/snippet}
  <Loaded {resource} {children} />
</Page>
