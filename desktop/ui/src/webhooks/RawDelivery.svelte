<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import Button from "../kit/Button.svelte";
  import { copy } from "../kit/copy.ts";
  import Loaded from "../kit/Loaded.svelte";

  const { id }: { id: string } = $props();

  const resource = new Resource(() => call("webhook.view_raw", { path: { webhook: id } }));

  function indented(body: string): string {
    try {
      return JSON.stringify(JSON.parse(body), null, 2);
    } catch {
      return body;
    }
  }
</script>

<Loaded {resource}>
  {#snippet children({ headers, body })}
    {@const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`)}
    {#if lines.length > 0}<pre>{lines.join("\n")}</pre>{/if}
    <pre>{indented(body)}</pre>
    <div><Button small onclick={() => copy(body)}>Copy the body as it was sent</Button></div>
  {/snippet}
</Loaded>

<style>
  pre {
    padding: 12px 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
