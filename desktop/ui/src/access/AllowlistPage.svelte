<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import AllowDialog from "./AllowDialog.svelte";

  type Entry = Schemas["AllowlistEntry"];

  const SHUT_OUT = "Whoever is let in only by this entry is shut out from their next request.";

  const list = new PagedList("allowlist.list", () => ({}));
  const who = (entry: Entry) => entry.email ?? `subject ${entry.subject}`;

  function toggle(entry: Entry) {
    const verb = entry.enabled ? "Disable" : "Enable";
    confirm({
      title: `${verb} ${who(entry)}?`,
      consequence: entry.enabled ? SHUT_OUT : "Whoever matches it can sign in again.",
      submitLabel: verb,
      danger: entry.enabled,
      operation: "allowlist.edit",
      input: (reason) => ({
        path: { allowlist_entry: entry.id },
        body: { enabled: !entry.enabled, reason },
      }),
      done: `The entry was ${verb.toLowerCase()}d.`,
    });
  }

  function remove(entry: Entry) {
    confirm({
      title: `Remove ${who(entry)}?`,
      consequence: SHUT_OUT,
      submitLabel: "Remove",
      danger: true,
      operation: "allowlist.remove",
      input: (reason) => ({ path: { allowlist_entry: entry.id }, body: { reason } }),
      done: "The entry was removed.",
    });
  }
</script>

<Page title="Allowlist" description="Only those who match an entry can sign in.">
  {#snippet actions()}<AddButton action="allowlist.add" dialog={AllowDialog}>
      Add entry
    </AddButton>{/snippet}
  <PagedTable
    label="Allowlist"
    {list}
    columns={["Matches", "Status", "Provider", end("Added"), ACTIONS]}
    key={(entry) => entry.id}
  >
    {#snippet row(entry)}
      <td class="wrap">{who(entry)} <span class="muted">{entry.note}</span></td>
      <td><Status value={entry.enabled ? "active" : "disabled"} /></td>
      <td class="wrap">{entry.provider ?? entry.issuer ?? "Any"}</td>
      <td class="end muted"><Time value={entry.created_at} /></td>
      <td class="end">
        <div class="row">
          <Button
            small
            refusal={entry.refusals[entry.enabled ? "canDisable" : "canEnable"]}
            onclick={() => toggle(entry)}
          >
            {entry.enabled ? "Disable" : "Enable"}
          </Button>
          <Button small refusal={entry.refusals.canRemove} onclick={() => remove(entry)}>
            Remove
          </Button>
        </div>
      </td>
    {/snippet}
    {#snippet empty()}<Empty title="The allowlist is empty">
        Add an e-mail address to let its owner sign in.
      </Empty>{/snippet}
  </PagedTable>
</Page>
