<!-- What this computer can vouch for, at the top of the audit page. -->
<script lang="ts">
  import Badge from "../kit/Badge.svelte";
  import Banner from "../kit/Banner.svelte";
  import Button from "../kit/Button.svelte";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import { count } from "../kit/format.ts";
  import Id from "../kit/Id.svelte";
  import Time from "../kit/Time.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Verification } from "./attempt.svelte.ts";
  import { command, type Verdict } from "./commands.ts";
  import ProgressBar from "./ProgressBar.svelte";

  const verification = new Verification<Verdict>();
  const verdict = $derived(verification.verdict);
  const witness = $derived(desktopApp.witness);
  const obstacle = $derived(verification.error ?? witness?.obstacle);
  /** One that has signed something has the warning's own button. */
  const unusedKeys = $derived(
    witness?.offeredKeys.filter((key) => key !== witness.warning?.newKey),
  );

  /** Of the warning that stood when the verification began. A later one outdates its verdict. */
  let warnedAt = $state<string>();

  function verify() {
    warnedAt = witness?.warning?.raisedAt;
    const { server } = desktopApp;
    return verification.start((onProgress) => command("verify_log", { server, onProgress }));
  }

  // Once the page is left, there would be no way to cancel it.
  $effect(() => verification.cancel);
</script>

<section class="stack" aria-label="Witness">
  <div class="row">
    <h2>Witness</h2>
    <span class="standing">
      {#if witness?.warning}
        <Badge tone="danger">Warning</Badge>
      {:else if witness?.obstacle || !witness?.checkedAt}
        <Badge>Not checked</Badge>
      {:else}
        <Badge tone="good">Consistent</Badge>
      {/if}
    </span>
    <Button small onclick={() => (desktopApp.dialog = { name: "file" })}>
      Verify an exported log
    </Button>
    {#if verification.isBusy}
      <Button small onclick={verification.cancel}>Cancel</Button>
    {:else}
      <Button small action="audit.chain" onclick={verify}>Verify the whole log</Button>
    {/if}
  </div>

  {#if witness}
    <Facts>
      <Fact label="Verified checkpoint">
        <Id value={witness.kept?.hash ?? null} label="Entry {witness.kept?.seq}" />
      </Fact>
      <Fact label="Last verified"><Time value={witness.checkedAt} otherwise="Never" /></Fact>
      <Fact label="Last verified in full">
        <Time value={witness.fullyVerifiedAt} otherwise="Never" />
      </Fact>
      <Fact label="Pinned keys">
        {#each witness.pinnedKeys as key (key)}
          <div><Id value={key} label="{key.slice(0, 8)}…" /></div>
        {:else}
          <span class="muted">None yet</span>
        {/each}
      </Fact>
    </Facts>
  {/if}

  {#if verification.isBusy}
    <ProgressBar progress={verification.progress} />
  {:else if obstacle}
    <Banner tone="warning" title="The log could not be checked">{obstacle.message}</Banner>
  {:else if verdict?.verdict === "altered" && witness?.warning}
    <Banner tone="danger" title="The log does not verify">{verdict.message}</Banner>
  {:else if verdict?.verdict === "sound" && witness?.warning?.raisedAt === warnedAt}
    {@const part = witness?.acceptedThrough ? ` after entry ${witness.acceptedThrough}` : ""}
    <Banner tone="good" title="The log verifies{part}">
      Every hash and signature is in order. Entries checked: {verdict.entries}.
      {#if witness?.warning}The earlier warning stands until you settle it.{/if}
    </Banner>
  {/if}

  {#each unusedKeys as key (key)}
    <Banner title="The server lists a new checkpoint key">
      Nothing signed with it will count until you trust it.
      {#snippet actions()}
        <Button small onclick={() => (desktopApp.dialog = { name: "trust", key })}>
          Review the key…
        </Button>
      {/snippet}
    </Banner>
  {/each}

  {#if witness?.settled.length}
    <details>
      <summary class="muted">
        {count(witness.settled.length, "settled warning")}.
        {#if witness.acceptedThrough}
          The entries up to {witness.acceptedThrough} were accepted, and are no longer verified.
        {/if}
      </summary>
      <ul>
        {#each witness.settled as settled (settled)}
          <li>
            {settled.message}
            <span class="muted">Settled <Time value={settled.settledAt} />: {settled.reason}</span>
          </li>
        {/each}
        <li class="muted">The evidence is in <code>{witness.file}</code>.</li>
      </ul>
    </details>
  {/if}
</section>

<style>
  section {
    gap: 8px;
    margin-bottom: 8px;
    overflow-wrap: anywhere;
  }
  .standing {
    margin-right: auto;
  }
  summary {
    cursor: pointer;
  }
  li {
    margin-top: 6px;
  }
</style>
