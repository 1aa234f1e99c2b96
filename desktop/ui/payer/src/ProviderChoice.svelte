<script lang="ts">
  import type { Schemas } from "./api.ts";
  import { PROVIDERS } from "./wording.ts";

  let {
    providers,
    value = $bindable(),
  }: { providers: Schemas["Provider"][]; value: Schemas["Provider"] } = $props();
</script>

{#if providers.length > 1}
  <fieldset>
    <legend>Pay with</legend>
    {#each providers as provider (provider)}
      <label class="choice">
        <input type="radio" name="provider" value={provider} bind:group={value} />{PROVIDERS[
          provider
        ].how}
      </label>
    {/each}
  </fieldset>
{/if}
