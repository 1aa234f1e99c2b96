/** A heading. `end` aligns it with amounts; `hidden` is for a column of buttons. */
export type Column = string | { label: string; end?: boolean; hidden?: boolean };

export const ACTIONS: Column = { label: "Actions", hidden: true };

export const end = (label: string): Column => ({ label, end: true });
