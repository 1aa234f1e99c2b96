<script lang="ts">
  import Filter from "./Filter.svelte";
</script>

<div class="row">
  <Filter name="from" label="From" day="start" />
  <Filter name="to" label="To" day="end" />
</div>
