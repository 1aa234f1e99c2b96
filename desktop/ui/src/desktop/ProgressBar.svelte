<script lang="ts">
  import type { Progress } from "./commands.ts";

  const { progress }: { progress: Progress | undefined } = $props();

  const share = $derived(progress?.total ? Math.min(progress.done / progress.total, 1) : 0);
</script>

<div class="progress">
  <progress aria-label="Verifying" value={share}></progress>
  <span class="muted small">{Math.floor(share * 100)}%</span>
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 10px;
    white-space: nowrap;
  }
</style>
