<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import { session } from "../shell/session.svelte.ts";
  import Remarks from "./Remarks.svelte";

  const { item }: { item: Schemas["DiscussedItem"] } = $props();

  const user = session.me?.id ?? "";
  const isOwn = $derived([item.entry.actor.id, item.key_maker].includes(user));
  let reason = $state("");
</script>

<FormDialog
  wide
  title="Reply to the flag"
  submitLabel="Send reply"
  brand={item.entry.brand_id ?? undefined}
  operation={isOwn ? "review.answer" : "review.reply"}
  input={() => ({ path: { user, audit_entry: String(item.seq) }, body: { reason } })}
  done="Your reply was added."
>
  <p><strong>{item.sentence}</strong></p>
  <Remarks {item} />
  <Field
    label="Reply"
    name="reason"
    hint="Kept in the audit log, so leave out players' names and addresses."
    maxlength={1000}
    spellcheck="true"
    bind:value={reason}
  />
</FormDialog>
