<script lang="ts">
  import Handshake from "@lucide/svelte/icons/handshake";

  import { PagedList } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Empty from "../kit/Empty.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import { end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { links } from "../shell/links.ts";
  import AgentStatus from "./AgentStatus.svelte";
  import NewAgentDialog from "./NewAgentDialog.svelte";
  import { percentOf } from "./rate.ts";

  const list = new PagedList("agent.list", () => ({}));
</script>

<Page title="Agents" description="They bring players, and earn a share of what those players pay.">
  {#snippet actions()}
    <AddButton action="agent.create" dialog={NewAgentDialog}>New agent</AddButton>
  {/snippet}
  <PagedTable
    label="Agents"
    {list}
    columns={["Name", "Status", end("Commission"), end("Created")]}
    key={(agent) => agent.id}
    href={(agent) => links.agent(agent.id)}
  >
    {#snippet row(agent)}
      <td class="wrap"><a href={links.agent(agent.id)}>{agent.name}</a></td>
      <td><AgentStatus {agent} /></td>
      <td class="end">{percentOf(agent.commission_rate)}%</td>
      <td class="end muted"><Time value={agent.created_at} /></td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No agents yet" icon={Handshake}>
        Create one, then give them players from each player's page.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
