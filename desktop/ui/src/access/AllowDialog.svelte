<script lang="ts">
  import Choices from "../kit/Choices.svelte";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import { session } from "../shell/session.svelte.ts";

  const MATCHERS = {
    email: { title: "E-mail address", detail: "Only one that the provider has verified." },
    subject: {
      title: "Subject",
      detail: "The provider's own id for the person, which never changes.",
    },
  };

  let matcher = $state<keyof typeof MATCHERS>("email");
  let text = $state("");
  let provider = $state("");
  let note = $state("");

  const providers = Object.fromEntries(
    session.status?.sign_in_providers.map((name) => [name, name]) ?? [],
  );
  const body = () => ({
    [matcher]: text.trim(),
    provider: optional(provider),
    note: optional(note),
  });
</script>

<FormDialog
  title="Add to the allowlist"
  submitLabel="Add entry"
  operation="allowlist.add"
  input={() => ({ body: body() })}
  done="The entry was added."
>
  <Choices label="Match by" options={MATCHERS} bind:value={matcher} />
  <Field label={MATCHERS[matcher].title} name={matcher} bind:value={text} />
  <SelectField
    label="Provider"
    name="provider"
    options={matcher === "email" ? { "": "Any", ...providers } : providers}
    bind:value={provider}
  />
  <Field label="Note" name="note" optional bind:value={note} />
</FormDialog>
