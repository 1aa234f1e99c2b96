<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import { PAYING_PROVIDERS } from "../connections/providers.ts";
  import Check from "../kit/Check.svelte";
  import CheckList from "../kit/CheckList.svelte";
  import Field from "../kit/Field.svelte";
  import { touched } from "../kit/form.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";

  const { settings }: { settings: Schemas["GlobalSettings"] } = $props();

  const draft = $state(untrack(() => ({ ...settings })));
  let reason = $state("");
</script>

<FormDialog
  title="Global settings"
  submitLabel="Save"
  operation="global_settings.edit"
  input={() => ({ body: { config: touched(settings, draft), reason: optional(reason) } })}
  done="The global settings were saved."
>
  <Check
    label="Maintenance"
    hint="Stops registration, checkout, deposits and withdrawals in each brand that inherits it."
    bind:checked={draft.maintenance}
  />
  <Field
    label="Maintenance message"
    name="maintenance_message"
    optional
    maxlength={1000}
    bind:value={
      () => draft.maintenance_message ?? "", (text) => (draft.maintenance_message = text || null)
    }
  />
  <CheckList
    label="Visible providers"
    hint="A brand with a list of its own is not affected."
    options={PAYING_PROVIDERS}
    bind:values={draft.visible_providers}
  />
  <ReasonField optional bind:value={reason} />
</FormDialog>
