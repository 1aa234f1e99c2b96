<script lang="ts">
  import { type Snippet, untrack } from "svelte";

  import { context } from "../api/context.svelte.ts";
  import { router } from "../shell/router.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import Banner from "./Banner.svelte";
  import { dialogs } from "./dialogs.svelte.ts";
  import { drafting } from "./drafts.ts";
  import Modal from "./Modal.svelte";

  interface Props {
    title: string;
    /** Where it acts, if not in the chosen brand. Null is the whole install. */
    brand?: number | null;
    wide?: boolean;
    locked?: boolean;
    /** It shows something that cannot be had again, so Escape asks first. */
    isShownOnce?: boolean;
    onclose?: () => void;
    onsubmit?: () => unknown;
    children: Snippet;
    footer: Snippet;
  }

  const {
    title,
    brand,
    wide,
    locked,
    isShownOnce,
    onclose = dialogs.close,
    onsubmit,
    children,
    footer,
  }: Props = $props();

  // The desktop app's own dialogs, and a player's, are in no brand of the console's.
  const isInConsole = $derived(Boolean(dialogs.current) && session.brands.length > 0);
  const place = $derived(
    brand === null ? "For every brand" : `In ${session.brandNames([brand ?? context.brandId])}`,
  );

  const draft = untrack(() => {
    const ids = Object.values(dialogs.current?.props ?? {}).map((prop: unknown) =>
      prop instanceof Object ? "id" in prop && prop.id : prop,
    );
    return drafting(session.me?.id, { title, subject: JSON.stringify([place, router.path, ids]) });
  });

  let isAsking = $state(false);
</script>

<Modal
  label={title}
  width={wide ? 640 : 460}
  locked={locked || isShownOnce}
  onescape={() => (isAsking = Boolean(isShownOnce))}
  {onclose}
>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
    {@attach draft}
  >
    <div class="heading">
      {#if isInConsole}<p class="muted small">{place}</p>{/if}
      <h2>{title}</h2>
    </div>
    <div class="body stack">
      {@render children()}
      {#if isAsking}
        <Banner tone="danger" title="Have you saved it?">
          It cannot be shown again. Once you have, close this with the button below.
        </Banner>
      {/if}
    </div>
    <div class="footer row">{@render footer()}</div>
  </form>
</Modal>

<style>
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .heading {
    padding: 16px 20px 6px;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 16px;
  }
  .body {
    padding: 6px 20px 20px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .footer {
    justify-content: end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
