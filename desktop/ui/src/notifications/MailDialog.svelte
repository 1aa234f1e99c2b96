<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Dialog from "../kit/Dialog.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { exactTime } from "../kit/format.ts";

  const { mail }: { mail: Schemas["QueuedMail"] } = $props();
</script>

<Dialog wide title={mail.subject} onsubmit={dialogs.close}>
  {#if mail.error}
    <Banner tone="warning" title="It has not been sent">
      {mail.error}
      {#if mail.next_attempt_at}<p>It is tried again at {exactTime(mail.next_attempt_at)}.</p>{/if}
    </Banner>
  {/if}
  <p class="text">{mail.text.trim()}</p>
  {#snippet footer()}<Button onclick={dialogs.close}>Close</Button>{/snippet}
</Dialog>

<style>
  .text {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
