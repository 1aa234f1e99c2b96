import { toast } from "./toasts.svelte.ts";

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast("Copied.");
  } catch {
    toast("The clipboard is not available. Select the text and copy it.", "danger");
  }
}
