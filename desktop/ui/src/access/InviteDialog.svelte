<script lang="ts">
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";

  let email = $state("");
  let name = $state("");
</script>

<FormDialog
  title="Invite an operator"
  submitLabel="Invite"
  operation="operator.invite"
  input={() => ({ body: { email, name: optional(name) } })}
  done="They can sign in now. Give them scopes next."
>
  <p>
    This puts the address on the allowlist, with no scopes. No e-mail is sent: tell them where to
    sign in.
  </p>
  <Field label="E-mail address" name="email" type="email" bind:value={email} />
  <Field label="Name" name="name" optional bind:value={name} />
</FormDialog>
