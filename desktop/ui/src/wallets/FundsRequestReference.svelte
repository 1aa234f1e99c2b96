<!-- A deposit's or a withdrawal's reference, which opens it, with the start of its note. -->
<script lang="ts">
  interface Props {
    of: { reference: string; note: string | null };
    onclick: () => void;
  }

  const { of, onclick }: Props = $props();
</script>

<button type="button" {onclick}>{of.reference}</button>
{#if of.note}<div class="muted small">{of.note}</div>{/if}

<style>
  button,
  div {
    display: block;
    max-width: clamp(100px, 100vw - 800px, 300px);
    overflow: hidden;
    text-overflow: ellipsis;
  }
  button {
    color: var(--accent);
  }
</style>
