<script lang="ts">
  import Mail from "@lucide/svelte/icons/mail";

  import { call } from "../api/client.ts";
  import { PagedList, Resource } from "../api/resource.svelte.ts";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Empty from "../kit/Empty.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Filter from "../kit/Filter.svelte";
  import { routeFilters } from "../kit/filters.ts";
  import { labelled } from "../kit/format.ts";
  import Loaded from "../kit/Loaded.svelte";
  import Page from "../kit/Page.svelte";
  import PagedTable from "../kit/PagedTable.svelte";
  import Status from "../kit/Status.svelte";
  import { ACTIONS, end } from "../kit/table.ts";
  import Time from "../kit/Time.svelte";
  import PlayerLink from "../players/PlayerLink.svelte";
  import { links } from "../shell/links.ts";
  import { MAIL_KINDS, statusOf } from "./mail.ts";
  import MailDialog from "./MailDialog.svelte";

  const setUp = new Resource(() => call("email.view_set_up", {}));
  const query = $derived(routeFilters<"email.list">("status", "player"));
  const list = new PagedList("email.list", () => ({ query }));
</script>

<Page title="E-mail" description="What Bursar has written to payers and operators.">
  <Loaded resource={setUp}>
    {#snippet children({ has_binding, has_links, sender, kinds })}
      {#if !has_binding}
        <Banner title="This install sends no e-mail">
          With Cloudflare's e-mail binding, operators get alerts and a weekly summary, and payers
          can be told of a receipt, a failed payment, an ending and a cancellation. Add a
          <code>send_email</code> binding called <code>EMAIL</code> to <code>wrangler.toml</code>,
          and deploy.
        </Banner>
      {:else if !sender}
        <Banner title="Nothing is sent until this brand has a sender">
          Give one under E-mail in the <a href="/admin/settings">settings</a>.
        </Banner>
      {:else}
        {#if !has_links}
          <Banner tone="warning" title="Mail has no links">
            Set <code>PUBLIC_URL</code>, or give this brand a domain.
          </Banner>
        {/if}
        <Facts>
          <Fact label="From">{sender}</Fact>
          <Fact label="Sends">
            <p>
              {kinds.map((it) => MAIL_KINDS[it]).join(", ") || "Nothing"}.
              <a href="/admin/settings">Change</a>
            </p>
          </Fact>
          <Fact label="Operators who get it">
            Administrators, and holders of <code>alerts:read</code>
          </Fact>
        </Facts>
      {/if}
    {/snippet}
  </Loaded>
  <div class="row">
    <Filter
      name="status"
      label="Status"
      options={labelled("pending", "sent", "failed", "dropped")}
    />
    <Filter name="player" label="Player" />
  </div>
  <PagedTable
    label="E-mail"
    {list}
    filters={query}
    columns={["Subject", "To", "Status", end("Written"), ACTIONS]}
    key={(it) => it.seq}
  >
    {#snippet row(mail)}
      <td class="wrap">{mail.subject}</td>
      <td>
        {#if mail.operator}
          <a href={links.user(mail.operator)}>An operator</a>
        {:else}
          <PlayerLink id={mail.player} />
        {/if}
      </td>
      <td><Status value={statusOf(mail)} /></td>
      <td class="end muted"><Time value={mail.created_at} /></td>
      <td class="end">
        <Button small onclick={() => dialogs.open(MailDialog, { mail })}>Read</Button>
      </td>
    {/snippet}
    {#snippet empty()}
      <Empty title="No e-mail yet" icon={Mail}>
        A payer can be written to once your app has given Bursar their address.
      </Empty>
    {/snippet}
  </PagedTable>
</Page>
