<!-- Starts from Bursar's draft, which the operator edits. -->
<script lang="ts">
  import { untrack } from "svelte";

  import { call } from "../api/client.ts";
  import { Problem } from "../api/problem.ts";
  import Field from "../kit/Field.svelte";
  import { figure } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ProblemBanner from "../kit/ProblemBanner.svelte";
  import { reportAs } from "./responding.ts";

  const MAX_LENGTH = 2000;

  const { dispute }: { dispute: string } = $props();

  const path = { dispute: untrack(() => dispute) };
  let notes = $state("");
  let isLoading = $state(true);
  let problem = $state.raw<Problem>();

  // Read once: reading it again would throw away what has been typed.
  void call("dispute.draft", { path })
    .then(
      (draft) => (notes = draft.notes),
      (error: unknown) => (problem = Problem.of(error)),
    )
    .finally(() => (isLoading = false));
</script>

<FormDialog
  wide
  title="Send evidence"
  submitLabel="Send to the provider"
  operation="dispute.send_evidence"
  input={() => ({ path, body: { notes } })}
  done={reportAs("The evidence was sent.")}
>
  <p>
    This draft is from Bursar's records. Check it, and add what only you know. It can be sent once,
    and the payer may see it. To attach files, answer at the provider instead.
  </p>
  {#if problem}<ProblemBanner {problem} />{/if}
  <Field
    label="Evidence"
    name="notes"
    hint="{figure(notes.length)} of {figure(MAX_LENGTH)} characters"
  >
    {#snippet control(attributes)}
      <textarea
        {...attributes}
        rows="12"
        required
        maxlength={MAX_LENGTH}
        readonly={isLoading}
        aria-busy={isLoading}
        bind:value={notes}></textarea>
    {/snippet}
  </Field>
</FormDialog>
