<script lang="ts">
  import Check from "../kit/Check.svelte";
  import Field from "../kit/Field.svelte";
  import TextArea from "../kit/TextArea.svelte";
  import type { OfferingDraft } from "./offering.ts";

  let { offering = $bindable() }: { offering: OfferingDraft } = $props();
</script>

<TextArea
  label="Description"
  name="description"
  optional
  hint="What a payer reads about it."
  bind:value={offering.description}
/>
<Field
  label="Prices in other currencies"
  name="other_prices"
  optional
  placeholder="4.50 EUR; 3.99 GBP"
  bind:value={offering.other_prices}
/>
<div class="side-by-side">
  <Field
    label="Position"
    name="position"
    type="number"
    min="0"
    optional
    hint="The lowest is listed first."
    bind:value={offering.position}
  />
  <Check
    label="Hidden"
    hint="It is not listed, and your app can still sell it."
    bind:checked={offering.hidden}
  />
</div>
