import { readAll } from "../api/client.ts";
import { Resource } from "../api/resource.svelte.ts";
import type { Schemas } from "../api/types.ts";
import { session } from "../shell/session.svelte.ts";

export const nameOf = ({ email, name, id }: Schemas["Operator"]): string => email ?? name ?? id;

export function statusOf(operator: Schemas["Operator"]): string {
  if (!operator.enabled) return "disabled";
  if (!operator.allowlisted) return "not_allowlisted";
  return operator.last_sign_in_at ? "active" : "invited";
}

/** Looks up operators' names by id, if the caller may list them. Call it as a component starts. */
export function operatorNames(): (id: string) => string | undefined {
  const operators = new Resource(async () =>
    session.may("operator.list") ? readAll("operator.list", {}) : [],
  );
  return (id) => {
    const operator = operators.value?.find((each) => each.id === id);
    return operator && nameOf(operator);
  };
}

export const idsBesides = (keys: Schemas["ApiKey"][], kept: string[]): string[] =>
  keys.map(({ id }) => id).filter((id) => !kept.includes(id));
