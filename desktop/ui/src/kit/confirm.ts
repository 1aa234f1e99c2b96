/** The one confirmation: what will happen, and a reason for the audit log. */

import type { Component } from "svelte";

import type { Input, OperationId, Output } from "../api/types.ts";
import ConfirmDialog from "./ConfirmDialog.svelte";
import { dialogs } from "./dialogs.svelte.ts";

export interface Confirmation<Id extends OperationId> {
  title: string;
  consequence: string;
  /** What stands against it, which is shown first. */
  warning?: string;
  submitLabel: string;
  /** A destructive action has a red button, and must be given a reason. */
  danger?: boolean;
  /** `none` is for an operation that has no place for one. */
  reason?: "required" | "optional" | "none";
  /** Where it acts, if neither the operation nor the chosen brand says so. */
  brand?: number;
  operation: Id;
  input: (reason: string | undefined) => Input<Id>;
  done: string | ((answer: Output<Id>) => void);
}

export function confirm<Id extends OperationId>(confirmation: Confirmation<Id>): void {
  dialogs.open(ConfirmDialog as Component<Confirmation<Id>>, confirmation);
}
