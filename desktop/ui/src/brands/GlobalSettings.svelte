<script lang="ts">
  import { call } from "../api/client.ts";
  import { Resource } from "../api/resource.svelte.ts";
  import { PROVIDER_NAMES } from "../connections/providers.ts";
  import Badge from "../kit/Badge.svelte";
  import Button from "../kit/Button.svelte";
  import { dialogs } from "../kit/dialogs.svelte.ts";
  import Fact from "../kit/Fact.svelte";
  import Facts from "../kit/Facts.svelte";
  import Loaded from "../kit/Loaded.svelte";
  import Section from "../kit/Section.svelte";
  import GlobalSettingsDialog from "./GlobalSettingsDialog.svelte";

  const resource = new Resource(() => call("global_settings.view", {}));
</script>

<Loaded {resource}>
  {#snippet children(settings)}
    <Section title="Global settings">
      {#snippet actions()}
        <Button
          small
          action="global_settings.edit"
          onclick={() => dialogs.open(GlobalSettingsDialog, { settings })}
        >
          Edit global settings
        </Button>
      {/snippet}
      <p class="muted">Each brand has these unless its own settings say otherwise.</p>
      <Facts>
        <Fact label="Maintenance">
          {#if settings.maintenance}<Badge tone="warning">On</Badge>{:else}Off{/if}
        </Fact>
        <Fact label="Maintenance message">{settings.maintenance_message ?? "Not set"}</Fact>
        <Fact label="Visible providers">
          {settings.visible_providers.map((it) => PROVIDER_NAMES[it]).join(", ") || "None"}
        </Fact>
      </Facts>
    </Section>
  {/snippet}
</Loaded>
