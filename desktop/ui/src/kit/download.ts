import { pathOf, refusal } from "../api/client.ts";
import { context } from "../api/context.svelte.ts";
import { Problem } from "../api/problem.ts";
import type { Input, OperationId } from "../api/types.ts";
import { host } from "../host/current.ts";
import type { ExportResult } from "../host/host.ts";
import { toast } from "./toasts.svelte.ts";

/** Saves an export of the current brand that has no options to choose. */
export async function download<Id extends OperationId>(
  id: Id,
  input: Input<Id>,
  fileName: string,
): Promise<void> {
  await report(host.saveExport({ path: pathOf(id, input), fileName, brandId: context.brandId }));
}

/** Saves what the page already has. */
export async function downloadText(fileName: string, text: string): Promise<void> {
  await report(host.saveText(fileName, text));
}

async function report(saving: Promise<ExportResult>): Promise<void> {
  try {
    const result = await saving;
    if (result.outcome === "refused") throw refusal(result.response);
    if (result.outcome === "saved") toast("The export was saved.");
  } catch (error) {
    toast(`The export failed. ${Problem.of(error).message}`);
  }
}
