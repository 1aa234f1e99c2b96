<script lang="ts">
  import Page from "../kit/Page.svelte";
  import RouteTabs from "../kit/RouteTabs.svelte";
  import SecurityCounts from "./SecurityCounts.svelte";
  import SecurityLogs from "./SecurityLogs.svelte";
</script>

<Page
  title="ARIA security"
  description="What the app's filters noticed. Logs are kept for 90 days, and after that only their counts."
>
  <RouteTabs label="Views" views={{ logs: "Logs", counts: "Counts by day" }}>
    {#snippet children(view)}
      {#if view === "logs"}<SecurityLogs />{:else}<SecurityCounts />{/if}
    {/snippet}
  </RouteTabs>
</Page>
