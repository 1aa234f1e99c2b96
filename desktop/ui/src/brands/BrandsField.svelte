<script lang="ts">
  import CheckList from "../kit/CheckList.svelte";
  import { session } from "../shell/session.svelte.ts";

  let { hint, brands = $bindable() }: { hint?: string; brands: number[] } = $props();
</script>

<CheckList
  label="Brands"
  {hint}
  options={session.brands.map(({ id, name }) => [id, name])}
  bind:values={brands}
/>
