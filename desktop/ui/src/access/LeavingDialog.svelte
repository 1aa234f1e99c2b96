<!-- All that a person can still reach, and the one action that ends it. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count, words } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import { session } from "../shell/session.svelte.ts";
  import KeysToRevoke from "./KeysToRevoke.svelte";
  import { nameOf } from "./operators.ts";

  const { operator, sessions, keys, allowlist }: Schemas["Reach"] = $props();

  let kept = $state<string[]>([]);
  let reason = $state("");
</script>

<FormDialog
  wide
  title="End all access of {nameOf(operator)}?"
  submitLabel="End all access"
  danger
  operation="operator.leave"
  input={() => ({ path: { user: operator.id }, body: { keep_keys: kept, reason } })}
  done="Their access has ended."
>
  <p>They are disabled and signed out, and lose all of this. What they did stays in the log.</p>
  <Facts>
    <Fact label="Level">{words(operator.level)}</Fact>
    <Fact label="Brands">
      {operator.brands ? session.brandNames(operator.brands) : "Every brand"}
    </Fact>
    <Fact label="Scopes">{count(operator.grants.length, "scope")}</Fact>
    <Fact label="Signed in">{count(sessions.length, "session")}</Fact>
    <Fact label="On the allowlist">
      {allowlist.map((entry) => entry.email ?? entry.subject).join(", ") || "No entry of their own"}
    </Fact>
    <Fact label="Keys">{count(keys.length, "working key")}</Fact>
  </Facts>
  <KeysToRevoke {keys} bind:kept />
  <ReasonField bind:value={reason} />
</FormDialog>
