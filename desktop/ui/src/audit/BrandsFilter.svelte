<script lang="ts">
  import Filter from "../kit/Filter.svelte";
  import { session } from "../shell/session.svelte.ts";
</script>

{#if session.brands.length > 1}
  <Filter name="all_brands" label="Brands" unset="This" options={{ true: "All" }} />
{/if}
