import type { Schemas } from "../api/types.ts";

export const nameOf = ({ email, name, id }: Schemas["Operator"]): string => email ?? name ?? id;

export function statusOf(operator: Schemas["Operator"]): string {
  if (!operator.enabled) return "disabled";
  if (!operator.allowlisted) return "not_allowlisted";
  return operator.last_sign_in_at ? "active" : "invited";
}

export const idsBesides = (keys: Schemas["ApiKey"][], kept: string[]): string[] =>
  keys.map(({ id }) => id).filter((id) => !kept.includes(id));
