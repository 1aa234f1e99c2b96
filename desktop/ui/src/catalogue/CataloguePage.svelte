<script lang="ts">
  import Package from "@lucide/svelte/icons/package";
  import Plus from "@lucide/svelte/icons/plus";

  import { readAll } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import AddButton from "../kit/AddButton.svelte";
  import Amount from "../kit/Amount.svelte";
  import Button from "../kit/Button.svelte";
  import Chips from "../kit/Chips.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Id from "../kit/Id.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import Section from "../kit/Section.svelte";
  import Status from "../kit/Status.svelte";
  import { end } from "../kit/table.ts";
  import Table from "../kit/Table.svelte";
  import { links } from "../shell/links.ts";
  import NewPlanDialog from "./NewPlanDialog.svelte";
  import { saleStatus } from "./offering.ts";
  import { PERIODS } from "./pricing.ts";
  import ProductDialog from "./ProductDialog.svelte";

  const catalogue = new Resource(async () => {
    const [products, plans] = await Promise.all([
      readAll("product.list", {}),
      readAll("plan.list", {}),
    ]);
    return products.toReversed().map((product) => ({
      product,
      plans: plans
        .filter((plan) => plan.product === product.code)
        .toReversed()
        .toSorted((a, b) => Number(a.archived) - Number(b.archived) || a.position - b.position),
    }));
  });
</script>

<Page
  title="Products and plans"
  description="A plan is a price for a product, and the tier that paying it gives."
>
  {#snippet actions()}<AddButton action="product.create" dialog={ProductDialog}>
      New product
    </AddButton>{/snippet}
  <Loaded resource={catalogue}>
    {#snippet children(groups)}
      {#each groups as { product, plans } (product.id)}
        <Section title={product.name}>
          {#snippet actions()}
            <span class="muted"><Id value={product.code} /></span>
            <Button
              small
              action="product.edit"
              onclick={() => dialogs.open(ProductDialog, { product })}
            >
              Rename
            </Button>
            <Button
              small
              icon={Plus}
              action="plan.create"
              onclick={() => dialogs.open(NewPlanDialog, { product: product.code })}
            >
              New plan
            </Button>
          {/snippet}
          {#if plans.length > 0}
            <Table
              label="Plans of {product.name}"
              columns={["Plan", "Status", "Tier", end("Price"), "Billed", "PayPal plans"]}
              items={plans}
              key={(plan) => plan.id}
              href={(plan) => links.plan(plan.id)}
            >
              {#snippet row(plan)}
                <td class="wrap"><a href={links.plan(plan.id)}>{plan.name}</a></td>
                <td><Status value={saleStatus(plan)} /></td>
                <td>{plan.tier}</td>
                <td class="end"><Amount value={plan.price} /></td>
                <td>{PERIODS[plan.period]}</td>
                <td><Chips values={plan.paypal_plan_ids} /></td>
              {/snippet}
            </Table>
          {:else}
            <Empty title="No plans yet" icon={Package}>
              Add a plan to give this product a price.
            </Empty>
          {/if}
        </Section>
      {:else}
        <Empty title="No products yet" icon={Package}>
          Create a product, such as your game, and then its plans.
        </Empty>
      {/each}
    {/snippet}
  </Loaded>
</Page>
