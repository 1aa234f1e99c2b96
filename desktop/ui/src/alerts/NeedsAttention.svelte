<!-- What needs a person now, among the things that this person may see. -->
<script lang="ts">
  import ChevronRight from "@lucide/svelte/icons/chevron-right";

  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import type { Schemas } from "../api/types.ts";
  import Banner from "../kit/Banner.svelte";
  import { count } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import { alertLinks } from "../shell/links.ts";
  import { withQuery } from "../shell/router.svelte.ts";
  import { waiting } from "../shell/waiting.svelte.ts";
  import { HOLDS } from "../webhooks/wording.ts";

  const { overview }: { overview: Schemas["Overview"] | undefined } = $props();

  const health = new Resource(async () => {
    waiting.follow("alerts");
    const [alerts, { jobs }] = await Promise.all([
      call("alert.list", {}, { background: true }),
      call("status.diagnostics", {}, { background: true }),
    ]);
    // Held events, disputes and jobs have no link: they are shown below, and sooner.
    const shown = alerts.items.filter(({ kind }) => kind in alertLinks);
    return { alerts: shown, failingJobs: jobs.filter((job) => job.error) };
  });

  const tasks = $derived.by(() => {
    const { pending = 0, overdue = 0, flagged = 0 } = waiting.reviews ?? {};
    const late = overview?.tiers.reduce((sum, tier) => sum + tier.in_grace, 0) ?? 0;
    const causes = waiting.held.map(({ reason }) => HOLDS[reason].title);
    return [
      {
        number: waiting.heldEvents,
        noun: "held event",
        note: [...new Set(causes)].join(" · "),
        href: withQuery("/admin/webhooks", { status: "held" }),
      },
      {
        number: waiting.counts.deposits ?? 0,
        noun: "deposit",
        note: "To be approved or declined",
        href: "/admin/deposits",
      },
      {
        number: waiting.counts.withdrawals ?? 0,
        noun: "withdrawal",
        note: "To be reviewed or paid",
        href: "/admin/withdrawals",
      },
      {
        number: overview?.open_disputes ?? 0,
        noun: "open dispute",
        note: "To be answered, or waiting for a decision",
        href: "/admin/disputes?state=open",
      },
      {
        number: late,
        noun: "late renewal",
        note: "In grace, and about to lose access",
        href: "/admin/subscriptions?in_grace=true",
      },
      {
        number: pending,
        noun: "unreviewed action",
        note: overdue > 0 ? `${overdue} overdue` : "None overdue in this brand",
        href: "/admin/review-queue",
      },
      {
        number: flagged,
        noun: "flagged action",
        note: "To be looked into",
        href: "/admin/review-queue?state=flagged",
      },
    ].filter(({ number }) => number > 0);
  });
</script>

<Loaded resource={health}>
  {#snippet children({ alerts, failingJobs })}
    {#each alerts as { kind, subject, message }, index (index)}
      {@const href = alertLinks[kind]?.(subject)}
      <Banner tone={kind === "differences_found" ? "warning" : "danger"}>
        {message}
        {#if href}<a {href}>Look into it</a>{/if}
      </Banner>
    {/each}
    {#each failingJobs as { name, error } (name)}
      <Banner tone="danger" title="The job {name} is failing">{error}</Banner>
    {/each}
    {#if tasks.length > 0}
      <ul aria-label="Needs attention">
        {#each tasks as { number, noun, note, href } (noun)}
          <li>
            <a {href}>
              <strong>{count(number, noun)}</strong>
              <span class="muted">{note}</span>
              <ChevronRight size={14} aria-hidden="true" />
            </a>
          </li>
        {/each}
      </ul>
    {:else if alerts.length + failingJobs.length === 0}
      <Banner tone="good">Nothing that you have access to is waiting.</Banner>
    {/if}
  {/snippet}
</Loaded>

<style>
  ul {
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  a:has(strong) {
    display: grid;
    grid-template-columns: 190px 1fr auto;
    align-items: center;
    gap: 12px;
    padding: 9px 14px;
    color: inherit;
    text-decoration: none;
  }
  a:hover strong {
    color: var(--accent);
  }
</style>
