import type { Schemas } from "../api/types.ts";
import { toast } from "../kit/toasts.svelte.ts";

/** What to do once the server has taken an answer, which the provider may not have confirmed. */
export const reportAs =
  (success: string) =>
  ({ status }: Schemas["DisputeResponse"]): void => {
    if (status === "sent") toast(success);
    else toast("The provider has not confirmed it. Bursar is finding out.", "warning");
  };
