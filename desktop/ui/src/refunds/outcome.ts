import type { Schemas } from "../api/types.ts";
import { partsOf } from "../connections/providers.ts";
import { dialogs } from "../kit/dialogs.svelte.ts";
import { moneyText } from "../kit/format.ts";
import LinkDialog from "../kit/LinkDialog.svelte";
import { toast } from "../kit/toasts.svelte.ts";

const OUTCOMES: Record<Schemas["RefundStatus"], string> = {
  completed: "was made",
  link_issued: "has its claim link",
  pending: "is pending at the provider",
  requested: "is recorded. The provider has not answered, and Bursar will ask again",
  unknown: "may have been made. Look at the provider, then resolve it",
  failed: "was not made",
};

export function showOutcome({ provider, amount, status, claim_url }: Schemas["Refund"]): void {
  if (claim_url) {
    const nextStep = partsOf(provider).refundLink?.nextStep ?? "";
    dialogs.open(LinkDialog, {
      title: `The claim link for ${moneyText(amount)}`,
      instruction: `Send it to the payer alone: whoever has it can claim. ${nextStep}`,
      url: claim_url,
    });
  } else {
    toast(`The refund of ${moneyText(amount)} ${OUTCOMES[status]}.`);
  }
}
