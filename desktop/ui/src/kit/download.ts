import { pathOf, refusal } from "../api/client.ts";
import { context } from "../api/context.svelte.ts";
import { Problem } from "../api/problem.ts";
import type { Input, OperationId } from "../api/types.ts";
import { host } from "../host/current.ts";
import { toast } from "./toasts.svelte.ts";

/** Saves an export of the current brand that has no options to choose. */
export async function download<Id extends OperationId>(
  id: Id,
  input: Input<Id>,
  fileName: string,
): Promise<void> {
  try {
    const result = await host.saveExport({
      path: pathOf(id, input),
      fileName,
      brandId: context.brandId,
    });
    if (result.outcome === "refused") throw refusal(result.response);
    if (result.outcome === "saved") toast("The export was saved.");
  } catch (error) {
    toast(`The export failed. ${Problem.of(error).message}`);
  }
}
