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
