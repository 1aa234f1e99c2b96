<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Choices from "../kit/Choices.svelte";
  import FileField from "../kit/FileField.svelte";
  import FormDialog from "../kit/FormDialog.svelte";
  import { base64Of } from "../kit/import.svelte.ts";
  import { router } from "../shell/router.svelte.ts";
  import { pageOf } from "./wording.ts";

  const OPTIONS = {
    at_paypal: { title: "Find my subscribers at PayPal", detail: "No file is needed." },
    subscriptions: {
      title: "A file of PayPal subscriptions",
      detail: "PayPal's Activity download or agreement report, or a list of your own.",
    },
    prepaid: { title: "A file of prepaid time", detail: "From any system." },
  };
  const HINTS = {
    subscriptions:
      "CSV or JSON. In a list of your own: subscription_id, and player if you know it.",
    prepaid: "CSV or JSON, with the columns player, plan and paid_through.",
  };

  let kind = $state<Schemas["ImportKind"]>("at_paypal");
  let body = $state("");

  async function choose(file: File | undefined) {
    body = file ? await base64Of(file) : "";
  }
</script>

<FormDialog
  title="New import"
  submitLabel="Check it"
  operation="import.create"
  input={() => ({ query: { kind, base64: true }, body: kind === "at_paypal" ? "" : body })}
  done={({ id }) => {
    router.go(pageOf(id));
  }}
>
  <Choices label="What to bring in" options={OPTIONS} bind:value={kind} />
  {#if kind !== "at_paypal"}
    <FileField accept=".csv,.tsv,.txt,.json" hint={HINTS[kind]} onchoose={choose} />
  {/if}
  <p class="muted">Nothing changes until you have seen what each row would do.</p>
</FormDialog>
