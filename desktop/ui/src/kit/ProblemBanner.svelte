<!-- Why an action failed, shown where it was tried. -->
<script lang="ts">
  import { fieldName, type Problem } from "../api/problem.ts";
  import Banner from "./Banner.svelte";
  import Id from "./Id.svelte";

  const { problem }: { problem: Problem } = $props();
</script>

<Banner tone="danger">
  {problem.message}
  {#if problem.code === "changed_meanwhile"}
    {#each Object.entries(problem.details.fields ?? {}) as [field, now] (field)}
      <div>{fieldName(field)} {now}.</div>
    {/each}
  {/if}
  {#if problem.code === "offline"}It is safe to try again: nothing will be done twice.{/if}
  {#if problem.details.request_id}
    <div class="small">Request <Id value={problem.details.request_id} /></div>
  {/if}
</Banner>
