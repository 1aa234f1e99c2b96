<!-- From an empty install to the first payment. Each step is ticked by what the API reports. -->
<script lang="ts">
  import Check from "@lucide/svelte/icons/check";

  import { statusOf } from "../../access/keys/keys.ts";
  import { call, readAll } from "../../api/client.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import type { Item, ListId, OperationId } from "../../api/types.ts";
  import Loaded from "../../kit/Loaded.svelte";
  import Section from "../../kit/Section.svelte";
  import { links } from "../../shell/links.ts";
  import { session } from "../../shell/session.svelte.ts";

  const NEEDED: OperationId[] = [
    "overview.view",
    "webhook.list",
    "provider.list",
    "product.create",
    "plan.list",
    "plan.create",
    "key.create",
  ];

  type Plain = Extract<ListId, "provider.list" | "plan.list" | "key.list">;

  async function visible<Id extends Plain>(id: Id): Promise<Item<Id>[]> {
    return session.may(id) ? ((await readAll<Plain>(id, {})) as Item<Id>[]) : [];
  }

  const steps = new Resource(async () => {
    const { me } = session;
    const [{ roles }, providers, plans, keys] = await Promise.all([
      call("scope.list", {}),
      visible("provider.list"),
      visible("plan.list"),
      visible("key.list"),
    ]);
    const missing = new Set([
      ...NEEDED.flatMap((id) => session.refusal(id)?.missing_scope ?? []),
      // Nobody can make a key that is stronger than they are.
      ...(roles.app ?? []).filter((scope) => !me?.scopes.includes(scope)),
    ]);
    const working = providers.filter((it) => !it.disconnected_at && !it.failing_since);
    const onSale = plans.filter((plan) => !plan.archived);
    // A plan's warnings are about PayPal, and do not stop any other provider from selling it.
    const isSellable = ({ warnings }: Item<"plan.list">) =>
      warnings.length === 0 || working.some(({ provider }) => provider !== "paypal");
    const obstacle = onSale.some(isSellable) ? undefined : onSale[0]?.warnings[0];
    return [
      {
        title: "Get the scopes for setting up",
        detail:
          missing.size > 0
            ? `You lack ${[...missing].join(", ")}. The preset Everything has them all.`
            : "You have them all.",
        href: "/admin/scopes",
        isDone: missing.size === 0,
      },
      {
        title: "Connect a provider",
        detail: "A PayPal account or a BTCPay store. This asks for the master key.",
        href: links.provider(),
        isDone: working.length > 0,
      },
      {
        title: "Create a product and a plan",
        detail: obstacle ?? "What you sell, at what price, and the tier that it gives.",
        href: links.product(),
        isDone: onSale.some(isSellable),
      },
      {
        title: "Make an API key for your app",
        detail: "With the role App, it can ask who has paid.",
        href: "/admin/keys",
        isDone: keys.some((key) => key.role === "app" && statusOf(key) === "active"),
      },
      {
        title: "Take the first payment",
        detail:
          "Have your app start a checkout, and pay it. Then watch it arrive. This list stays until a payment has succeeded.",
        href: "/admin/webhooks",
        isDone: false,
      },
    ];
  });
</script>

<Section title="Get to your first payment">
  <Loaded resource={steps}>
    {#snippet children(items)}
      <ol aria-label="First steps">
        {#each items as { title, detail, href, isDone }, index (title)}
          <li>
            <span class="mark" class:done={isDone}>
              {#if isDone}<Check size={13} role="img" aria-label="Done" />{:else}{index + 1}{/if}
            </span>
            <div>
              <a {href}><strong>{title}</strong></a>
              <p class="muted">{detail}</p>
            </div>
          </li>
        {/each}
      </ol>
    {/snippet}
  </Loaded>
</Section>

<style>
  ol {
    padding: 8px 16px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  li {
    display: flex;
    gap: 12px;
    padding: 8px 0;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--neutral-soft);
    font-size: 12px;
    font-weight: 600;
  }
  .done {
    background: var(--good-soft);
    color: var(--good);
  }
</style>
