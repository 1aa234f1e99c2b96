<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import PlanField from "../catalogue/PlanField.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import LinkDialog from "../kit/LinkDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { subscription }: { subscription: Schemas["Subscription"] } = $props();

  let plan = $state("");
  let reason = $state("");

  function done({ approve_url: url }: Schemas["PlanChanged"]) {
    const instruction =
      "Send this to the payer. Unless they approve, the old plan comes back with the next payment.";
    if (url)
      dialogs.open(LinkDialog, { title: "The payer must approve at PayPal", instruction, url });
    else toast("The plan was changed.");
  }
</script>

<FormDialog
  title="Change the plan"
  submitLabel="Change plan"
  operation="subscription.change_plan"
  input={() => ({
    path: { subscription: subscription.id },
    body: { plan, reason: optional(reason) },
  })}
  {done}
>
  <p>
    <strong>A better plan is a gift.</strong> The player gets the new plan's benefits now, for the time
    that is left, and nothing is charged or refunded for that. To pay the difference, they upgrade on
    their own page.
  </p>
  <PlanField bind:value={plan} />
  <ReasonField optional bind:value={reason} />
</FormDialog>
