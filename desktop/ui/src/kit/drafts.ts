/**
 * Keeps what was typed into a dialog when the session ends under it, for the same person in the same
 * tab. It goes by the form's controls, so a dialog does nothing to have it. Secrets are never kept.
 */

import type { Attachment } from "svelte/attachments";
import { on } from "svelte/events";

const STORAGE_KEY = "bursar.draft";
const CONTROLS = "input:not([type=password], [type=file], [readonly]), select, textarea";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

interface Draft {
  title: string;
  /** Tells this dialog from the same one about something else. */
  subject: string;
  values: Record<string, string | boolean>;
}

let open: Draft | undefined;

const isTicked = (control: Control): control is HTMLInputElement =>
  control.type === "checkbox" || control.type === "radio";

/** The names of radio buttons differ from one opening to the next, and labels do not. */
const keyOf = (control: Control): string =>
  `${isTicked(control) ? "" : control.name} ${control.labels?.[0]?.textContent ?? control.ariaLabel}`;

function stored(user: string | undefined): Draft | undefined {
  const kept = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null") as
    (Draft & { user: string }) | null;
  return kept && kept.user === user ? kept : undefined;
}

export function keepDraft(user: string): void {
  if (!open || Object.keys(open.values).length === 0) return;
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...open, user }));
}

/** The title of this person's kept draft. Anyone else's is dropped. */
export function keptDraftOf(user: string | undefined): string | undefined {
  const draft = stored(user);
  if (!draft) sessionStorage.removeItem(STORAGE_KEY);
  return draft?.title;
}

/** Notes what is typed into a form, and gives it back its kept draft. */
export function drafting(
  user: string | undefined,
  { title, subject }: Omit<Draft, "values">,
): Attachment<HTMLFormElement> {
  return (form) => {
    const draft: Draft = (open = { title, subject, values: {} });
    const stopNoting = on(form, "input", ({ target }) => {
      const control = target as Control;
      if (!control.matches(CONTROLS)) return;
      // Moved to the end, so that of two radio buttons the later one wins.
      Reflect.deleteProperty(draft.values, keyOf(control));
      draft.values[keyOf(control)] = isTicked(control) ? control.checked : control.value;
    });

    const kept = stored(user);
    const isOwn = kept?.title === title && kept.subject === subject;
    if (isOwn) sessionStorage.removeItem(STORAGE_KEY);
    const stopRestoring = restore(form, new Map(isOwn ? Object.entries(kept.values) : []));

    return () => {
      if (open === draft) open = undefined;
      stopNoting();
      stopRestoring();
    };
  };
}

/** A control may come later than its form: with its options, or once another has been set. */
function restore(form: HTMLFormElement, values: Map<string, string | boolean>): () => void {
  function fill() {
    const controls = [...form.querySelectorAll<Control>(CONTROLS)];
    for (const [key, value] of values) {
      const control = controls.find((it) => keyOf(it) === key);
      if (!control || (control.type === "select-one" && !hasOption(control, value))) continue;
      values.delete(key);
      if (isTicked(control)) control.checked = value === true;
      else control.value = String(value);
      for (const type of ["input", "change"]) {
        control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }
  }

  const observer = new MutationObserver(fill);
  if (values.size > 0) observer.observe(form, { subtree: true, childList: true });
  queueMicrotask(fill);
  return () => {
    observer.disconnect();
  };
}

const hasOption = (select: Control, value: unknown): boolean =>
  [...select.querySelectorAll("option")].some((option) => option.value === value);
