<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Choices from "../kit/Choices.svelte";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { showOutcome } from "./outcome.ts";

  const { refund }: { refund: Schemas["Refund"] } = $props();

  let found = $state<"made" | "unmade">("made");
  let reference = $state("");
  let reason = $state("");
</script>

<FormDialog
  title="Was this refund made?"
  submitLabel="Resolve"
  operation="refund.resolve"
  input={() => ({
    path: { refund: refund.id },
    body: { reference: found === "made" ? reference.trim() : undefined, reason },
  })}
  done={showOutcome}
>
  <p>{refund.error}</p>
  <Choices
    label="At the provider"
    options={{
      made: { title: "It is there", detail: "It is recorded on the payment." },
      unmade: { title: "It is not there", detail: "Its amount can be refunded again." },
    }}
    bind:value={found}
  />
  {#if found === "made"}<Field
      label="The provider's id for it"
      name="reference"
      bind:value={reference}
    />{/if}
  <ReasonField bind:value={reason} />
</FormDialog>
