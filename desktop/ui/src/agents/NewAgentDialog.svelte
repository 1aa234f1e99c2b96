<script lang="ts">
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import { links } from "../shell/links.ts";
  import { router } from "../shell/router.svelte.ts";
  import { rateOf } from "./rate.ts";
  import RateField from "./RateField.svelte";

  let name = $state("");
  let percent = $state("");
</script>

<FormDialog
  title="New agent"
  submitLabel="Create agent"
  operation="agent.create"
  input={() => ({ body: { name, commission_rate: rateOf(percent) } })}
  done={({ id }) => router.go(links.agent(id))}
>
  <Field label="Name" name="name" bind:value={name} />
  <RateField bind:percent />
</FormDialog>
