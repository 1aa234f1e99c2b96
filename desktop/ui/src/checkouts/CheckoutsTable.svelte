<!-- A player's checkouts. One that is still open is often the answer to "I paid!" -->
<script lang="ts">
  import { PagedList } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import { confirm } from "../kit/confirm.ts";
  import Id from "../kit/Id.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import { toast } from "../kit/toasts.svelte.ts";

  const { player }: { player: string } = $props();

  const list = new PagedList("checkout.list", () => ({ query: { player } }));

  function check(checkout: string) {
    confirm({
      title: "Ask the provider now?",
      consequence:
        "If the player has paid, the payment is recorded. Bursar also asks by itself, for a week.",
      submitLabel: "Check",
      reason: "none",
      operation: "checkout.check",
      input: () => ({ path: { checkout } }),
      done: ({ status }) => {
        if (status === "completed") toast("It has been paid.");
        else if (status === "declined")
          toast("The payment was declined. The player can try again.");
        else toast("The provider has no payment for it.");
      },
    });
  }
</script>

<PagedTable
  label="Checkouts"
  {list}
  columns={[
    end("Price"),
    "Status",
    "Plan",
    "Provider",
    { label: "Reference", spare: true },
    end("Started"),
    ACTIONS,
  ]}
  key={(it) => it.id}
>
  {#snippet row(checkout)}
    <td class="end"><Amount value={checkout.price} /></td>
    <td><Status value={checkout.status} /></td>
    <td>{checkout.plan ?? "A deposit"}</td>
    <td>{PROVIDER_NAMES[checkout.provider]}</td>
    <td class="spare"><Id value={checkout.reference} /></td>
    <td class="end muted"><Time value={checkout.created_at} /></td>
    <td class="end">
      {#if checkout.status !== "completed"}<Button
          small
          action="checkout.check"
          onclick={() => check(checkout.id)}
        >
          Check
        </Button>{/if}
    </td>
  {/snippet}
  {#snippet empty()}<p class="muted">No checkout has been started through Bursar.</p>{/snippet}
</PagedTable>
