<script lang="ts">
  const { text }: { text?: string } = $props();
</script>

{#if text}<p class="trouble" role="alert">{text}</p>{/if}
