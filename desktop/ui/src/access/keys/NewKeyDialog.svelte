<script lang="ts">
  import { call } from "../../api/client.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import type { Schemas } from "../../api/types.ts";
  import Chips from "../../kit/Chips.svelte";
  import Choices from "../../kit/Choices.svelte";
  import Field from "../../kit/Field.svelte";
  import FormDialog from "../../kit/FormDialog.svelte";
  import Loaded from "../../kit/Loaded.svelte";
  import { session } from "../../shell/session.svelte.ts";
  import type { Scope } from "../scopes.ts";
  import { ROLES, showToken } from "./keys.ts";

  const catalogue = new Resource(() => call("scope.list", {}));

  let name = $state("");
  let role = $state<Schemas["Role"]>("app");
  let extra = $state<Scope[]>([]);
  let expiry = $state("");

  const included = $derived(catalogue.value?.roles[role] ?? []);
  const body = () => ({
    name,
    role,
    extra_scopes: extra.filter((scope) => !included.includes(scope)),
    expires_at: expiry ? `${expiry}T00:00:00Z` : undefined,
  });
</script>

<FormDialog
  wide
  title="New API key"
  submitLabel="Create key"
  operation="key.create"
  input={() => ({ body: body() })}
  done={showToken}
>
  <div class="side-by-side">
    <Field label="Name" name="name" placeholder="Game server" bind:value={name} />
    <Field
      label="Expires"
      name="expires_at"
      type="date"
      optional
      hint="At the start of that day, in UTC."
      bind:value={expiry}
    />
  </div>
  <Choices label="Role" options={ROLES} bind:value={role} />
  <Loaded resource={catalogue}>
    {#snippet children({ key_scopes })}
      <Chips values={included} />
      <details>
        <summary>Extra scopes</summary>
        <p class="muted small">A key can have only scopes that you hold.</p>
        <div class="scopes">
          {#each key_scopes.filter((scope) => !included.includes(scope)) as scope (scope)}
            <label class="row">
              <input
                type="checkbox"
                value={scope}
                disabled={!session.me?.scopes.includes(scope)}
                bind:group={extra}
              />
              <code>{scope}</code>
            </label>
          {/each}
        </div>
      </details>
    {/snippet}
  </Loaded>
</FormDialog>

<style>
  summary {
    font-weight: 560;
    cursor: pointer;
  }
  .scopes {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
    margin-top: 8px;
  }
</style>
