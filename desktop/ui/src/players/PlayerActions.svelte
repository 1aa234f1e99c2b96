<script lang="ts">
  import AssignDialog from "../agents/AssignDialog.svelte";
  import type { Schemas } from "../api/types.ts";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import { download } from "../kit/download.ts";
  import Menu from "../kit/Menu.svelte";
  import MoveDialog from "../merging/MoveDialog.svelte";
  import EraseDialog from "../privacy/EraseDialog.svelte";
  import { parts } from "../shell/parts.svelte.ts";
  import { session } from "../shell/session.svelte.ts";
  import ProfileDialog from "./ProfileDialog.svelte";
  import ReputationDialog from "./ReputationDialog.svelte";
  import SuspendDialog from "./SuspendDialog.svelte";

  const { player }: { player: Schemas["PlayerDetailWithPermissions"] } = $props();

  const { id, refusals } = $derived(player);

  const DECISIONS = {
    "player.unsuspend": [
      "Lift suspension",
      "The app is told at once.",
      "The suspension was lifted.",
    ],
    "player.reset_password": [
      "Reset password",
      "Bursar holds no passwords. It tells the app to make this player choose a new one.",
      "The app was told.",
    ],
    "player.delete": [
      "Delete player",
      "To the app, they will never have existed. Nothing is removed, and they can be restored.",
      "The player was deleted.",
    ],
    "player.restore": [
      "Restore player",
      "The app sees them again, with what they still have.",
      "The player was restored.",
    ],
  } as const;

  function decide(operation: keyof typeof DECISIONS) {
    const [submitLabel, consequence, done] = DECISIONS[operation];
    confirm({
      title: `${submitLabel}?`,
      danger: operation === "player.delete",
      input: (reason) => ({ path: { player: id }, body: { reason } }),
      ...{ submitLabel, consequence, done, operation },
    });
  }
</script>

{#if player.suspension}
  <Button refusal={refusals.canUnsuspend} onclick={() => decide("player.unsuspend")}>
    Lift suspension
  </Button>
{:else}
  <Button refusal={refusals.canSuspend} onclick={() => dialogs.open(SuspendDialog, { player: id })}>
    Suspend
  </Button>
{/if}
<Menu>
  <Button
    variant="quiet"
    refusal={refusals.canEdit}
    onclick={() => dialogs.open(ProfileDialog, { player })}
  >
    Edit player
  </Button>
  <Button
    variant="quiet"
    refusal={refusals.canAdjustReputation}
    onclick={() => dialogs.open(ReputationDialog, { player: id })}
  >
    Adjust reputation
  </Button>
  {#if parts.uses("agents")}<Button
      variant="quiet"
      action="player.assign_agent"
      refusal={session.refusal("agent.list")}
      onclick={() => dialogs.open(AssignDialog, { player })}
    >
      Assign an agent
    </Button>{/if}
  <Button
    variant="quiet"
    refusal={refusals.canResetPassword}
    onclick={() => decide("player.reset_password")}
  >
    Reset password
  </Button>
  <Button
    variant="quiet"
    action="player.transfer_assets"
    onclick={() => dialogs.open(MoveDialog, { player: id, isMerge: false })}
  >
    Move assets
  </Button>
  <Button
    variant="quiet"
    refusal={refusals.canMerge}
    onclick={() => dialogs.open(MoveDialog, { player: id, isMerge: true })}
  >
    Merge into another
  </Button>
  <Button
    variant="quiet"
    action="player.export"
    onclick={() => download("player.export", { path: { player: id } }, "player.jsonl")}
  >
    Export their data
  </Button>
  {#if player.deleted_at}
    <Button variant="quiet" refusal={refusals.canRestore} onclick={() => decide("player.restore")}>
      Restore player
    </Button>
  {:else}
    <Button variant="quiet" refusal={refusals.canDelete} onclick={() => decide("player.delete")}>
      Delete player
    </Button>
  {/if}
  <Button
    variant="quiet"
    refusal={refusals.canErase}
    onclick={() => dialogs.open(EraseDialog, { player: id })}
  >
    Erase personal data
  </Button>
</Menu>
