<script lang="ts">
  import { call } from "../../api/client.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import Banner from "../../kit/Banner.svelte";
  import Chips from "../../kit/Chips.svelte";
  import Fact from "../../kit/Fact.svelte";
  import Facts from "../../kit/Facts.svelte";
  import Id from "../../kit/Id.svelte";
  import Record from "../../kit/Record.svelte";
  import Section from "../../kit/Section.svelte";
  import Status from "../../kit/Status.svelte";
  import Time from "../../kit/Time.svelte";
  import { links } from "../../shell/links.ts";
  import { withQuery } from "../../shell/router.svelte.ts";
  import KeyActions from "./KeyActions.svelte";
  import { makerOf, outlivesMaker, ROLES, statusOf } from "./keys.ts";

  const { id }: { id: string } = $props();

  const resource = new Resource(async () => {
    const [key, { roles }] = await Promise.all([
      call("key.view", { path: { key: id } }),
      call("scope.list", {}),
    ]);
    return { ...key, scopes: [...new Set([...(roles[key.role] ?? []), ...key.extra_scopes])] };
  });
</script>

<Record {resource} noun="API key" title={(key) => key.name}>
  {#snippet badges(key)}<Status value={statusOf(key)} />{/snippet}
  {#snippet actions(key)}
    <a href={withQuery("/admin/audit", { actor: id })}>View activity</a>
    <KeyActions {key} />
  {/snippet}
  {#snippet children(key)}
    {#if outlivesMaker(key)}
      <Banner tone="warning" title="Its maker can no longer reach this brand">
        They may still have its token. Rotate it, or revoke it.
      </Banner>
    {/if}
    <Facts>
      <Fact label="Role">{ROLES[key.role].title}</Fact>
      <Fact label="Token"><code>{key.prefix}…</code></Fact>
      <Fact label="Created"><Time value={key.created_at} /></Fact>
      <Fact label="Created by">
        <Id
          value={key.created_by}
          label={makerOf(key)}
          href={key.maker ? links.user(key.created_by) : undefined}
        />
      </Fact>
      <Fact label="Expires"><Time value={key.expires_at} otherwise="Never" /></Fact>
      {#if key.revoked_at}<Fact label="Revoked"><Time value={key.revoked_at} /></Fact>{/if}
      {#if key.replaced_by}<Fact label="Replaced by">
          <Id value={key.replaced_by} href={links.key(key.replaced_by)} />
        </Fact>{/if}
      <Fact label="Id"><Id value={key.id} /></Fact>
    </Facts>
    <Section title="Scopes"><Chips values={key.scopes} /></Section>
  {/snippet}
</Record>
