<!-- Drawn from the server's schema, so a new setting needs no change here. -->
<script lang="ts">
  import { call } from "../../api/client.ts";
  import { context } from "../../api/context.svelte.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import Button from "../../kit/Button.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import { download } from "../../kit/download.ts";
  import Loaded from "../../kit/Loaded.svelte";
  import Page from "../../kit/Page.svelte";
  import RouteTabs from "../../kit/RouteTabs.svelte";
  import type { Part } from "../../shell/feature.ts";
  import { parts } from "../../shell/parts.svelte.ts";
  import AllowedProviders from "./AllowedProviders.svelte";
  import ImportSettingsDialog from "./ImportSettingsDialog.svelte";
  import MaintenanceBanner from "./MaintenanceBanner.svelte";
  import SettingsSection from "./SettingsSection.svelte";
  import { type Schema, sectionsOf } from "./shape.ts";

  const path = { brand: context.brandId };
  const resource = new Resource(async () => {
    const [schema, settings] = await Promise.all([
      call("settings.schema", {}),
      call("settings.view", { path }),
    ]);
    return sectionsOf(schema as Schema, settings);
  });

  const PARTS: Partial<Record<string, Part>> = { region_policy: "regions", aria_policy: "aria" };
  const isUsed = (section: string) => !PARTS[section] || parts.uses(PARTS[section]);
</script>

<Page title="Settings" description="Of this brand alone. The app is told of each change.">
  {#snippet actions()}
    <Button action="settings.import" onclick={() => dialogs.open(ImportSettingsDialog, {})}>
      Import
    </Button>
    <Button
      action="settings.export"
      onclick={() => download("settings.export", { path }, "settings.json")}
    >
      Export
    </Button>
  {/snippet}
  <MaintenanceBanner />
  <RouteTabs label="Settings" views={{ policies: "Policies", providers: "Allowed providers" }}>
    {#snippet children(view)}
      {#if view === "providers"}<AllowedProviders />
      {:else}
        <Loaded {resource}>
          {#snippet children(sections)}
            <div class="stack">
              {#each sections.filter( ({ section }) => isUsed(section.name) ) as { section, current } (section.name)}<SettingsSection
                  {section}
                  {current}
                />{/each}
            </div>
          {/snippet}
        </Loaded>
      {/if}
    {/snippet}
  </RouteTabs>
</Page>
