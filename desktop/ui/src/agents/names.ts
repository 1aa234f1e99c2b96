import { untrack } from "svelte";

import { readAll } from "../api/client.ts";
import { Resource } from "../api/resource.svelte.ts";
import type { Schemas } from "../api/types.ts";
import { session } from "../shell/session.svelte.ts";

/** The brand's agents. Someone who may not see them gets none, and sees ids in place of names. */
export class AgentNames extends Resource<Schemas["Agent"][]> {
  constructor() {
    super(async () => (untrack(() => session.may("agent.list")) ? readAll("agent.list", {}) : []));
  }

  of(id: string): string {
    return this.value?.find((agent) => agent.id === id)?.name ?? id;
  }

  options(isOffered: (agent: Schemas["Agent"]) => boolean = () => true): Record<string, string> {
    const agents = (this.value ?? []).filter(isOffered);
    const inOrder = agents.toSorted((a, b) => a.name.localeCompare(b.name));
    return Object.fromEntries(inOrder.map(({ id, name }) => [id, name]));
  }
}
