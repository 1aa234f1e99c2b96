/** A heading. `end` aligns it right, `hidden` is for buttons, and `spare` goes in a small window. */
export type Column = string | { label: string; end?: boolean; hidden?: boolean; spare?: boolean };

export const ACTIONS: Column = { label: "Actions", hidden: true };

export const end = (label: string): Column => ({ label, end: true });
