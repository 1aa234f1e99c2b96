<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { count } from "../kit/format.ts";
  import { toast } from "../kit/toasts.svelte.ts";
  import ChangePlanDialog from "./ChangePlanDialog.svelte";

  const { subscription }: { subscription: Schemas["SubscriptionDetailWithPermissions"] } = $props();

  const path = $derived({ subscription: subscription.id });
  const isGrant = $derived(subscription.kind === "granted");
  const ending = $derived(isGrant ? "Revoke grant" : "Cancel subscription");

  const CONSEQUENCES: Record<Schemas["SubscriptionKind"], string> = {
    granted: "The player loses it at once.",
    prepaid: "The player keeps what they paid for, and gets no reminder to pay again.",
    recurring:
      "PayPal stops charging, and the player keeps what they paid for. It cannot be restarted.",
  };

  function cancel() {
    confirm({
      title: `${ending}?`,
      consequence: CONSEQUENCES[subscription.kind],
      submitLabel: ending,
      danger: true,
      operation: isGrant ? "grant.revoke" : "subscription.cancel",
      input: (reason) => ({ path, body: { reason } }),
      done: isGrant ? "The grant was revoked." : "The subscription was cancelled.",
    });
  }

  function reconcile() {
    confirm({
      title: "Compare with the provider?",
      consequence:
        "Bursar reads this subscription from its provider, and records whatever it had missed.",
      submitLabel: "Reconcile",
      reason: "none",
      operation: "subscription.reconcile",
      input: () => ({ path }),
      done: ({ effects }) => {
        toast(
          effects.length > 0
            ? `Repaired ${count(effects.length, "record")}.`
            : "Bursar and the provider agree.",
        );
      },
    });
  }
</script>

<Button refusal={subscription.refusals.canReconcile} onclick={reconcile}>Reconcile</Button>
<Button
  refusal={subscription.refusals.canChangePlan}
  onclick={() => dialogs.open(ChangePlanDialog, { subscription })}
>
  Change plan
</Button>
<Button refusal={subscription.refusals.canCancel} onclick={cancel}>{ending}</Button>
