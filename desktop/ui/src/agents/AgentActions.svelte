<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import AdjustDialog from "../wallets/AdjustDialog.svelte";
  import EditAgentDialog from "./EditAgentDialog.svelte";
  import PayoutDialog from "./PayoutDialog.svelte";

  const { agent }: { agent: Schemas["AgentDetail"] } = $props();

  const LOCK = {
    operation: "agent.lock",
    submitLabel: "Lock",
    consequence: "They go on earning, but cannot take on players or be paid.",
    danger: true,
    done: "The agent was locked.",
  } as const;
  const UNLOCK = {
    operation: "agent.unlock",
    submitLabel: "Unlock",
    consequence: "They can take on players and be paid again.",
    done: "The agent was unlocked.",
  } as const;
  const RESET = {
    operation: "agent.reset_password",
    submitLabel: "Reset password",
    consequence: "Bursar holds no passwords. It tells the app to make them choose a new one.",
    done: "The app was told.",
  } as const;

  function decide(decision: typeof LOCK | typeof UNLOCK | typeof RESET) {
    confirm({
      ...decision,
      title: `${decision.submitLabel}: ${agent.name}?`,
      input: (reason) => ({ path: { agent: agent.id }, body: { reason } }),
    });
  }
</script>

<Button action="agent.edit" onclick={() => dialogs.open(EditAgentDialog, { agent })}>
  Edit agent
</Button>
<Button
  action="balance.adjust_agent"
  onclick={() =>
    dialogs.open(AdjustDialog, { holder: { agent: agent.id }, wallets: agent.wallets })}
>
  Adjust balance
</Button>
<Button
  action="agent.request_withdrawal"
  refusal={agent.locked ? { message: "A locked agent cannot be paid." } : undefined}
  onclick={() => dialogs.open(PayoutDialog, { agent })}
>
  Request payout
</Button>
{#each [RESET, agent.locked ? UNLOCK : LOCK] as decision, place (place)}
  <Button action={decision.operation} onclick={() => decide(decision)}>
    {decision.submitLabel}
  </Button>
{/each}
