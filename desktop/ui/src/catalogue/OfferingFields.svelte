<script lang="ts">
  import ImageField from "../images/ImageField.svelte";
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
<ImageField label="Image's address" name="image_url" bind:value={offering.image_url} />
<div class="side-by-side">
  <Field
    label="Each payment credits"
    name="credit.amount"
    optional
    placeholder="500"
    hint="A number of your own units, or an amount such as 5.00 USD."
    bind:value={offering.credit}
  />
  <Field
    label="To the wallet"
    name="credit.wallet"
    optional={!offering.credit.trim()}
    placeholder="gems"
    bind:value={offering.wallet}
  />
</div>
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
