<!-- Drawn from the server's schema, so a new setting needs no change here. -->
<script lang="ts">
  import { call } from "../../api/client.ts";
  import { context } from "../../api/context.svelte.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import Banner from "../../kit/Banner.svelte";
  import Button from "../../kit/Button.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import { download } from "../../kit/download.ts";
  import Loaded from "../../kit/Loaded.svelte";
  import Page from "../../kit/Page.svelte";
  import RouteTabs from "../../kit/RouteTabs.svelte";
  import AllowedProviders from "./AllowedProviders.svelte";
  import ImportSettingsDialog from "./ImportSettingsDialog.svelte";
  import SettingsSection from "./SettingsSection.svelte";
  import { type Schema, sectionsOf } from "./shape.ts";

  const path = { brand: context.brandId };
  const resource = new Resource(async () => {
    const [schema, settings, global] = await Promise.all([
      call("settings.schema", {}),
      call("settings.view", { path }),
      call("global_settings.view", {}),
    ]);
    const own = settings.frontend_config.maintenance;
    return {
      sections: sectionsOf(schema as Schema, settings),
      maintenance: (own ?? global.maintenance) && { isInherited: own === null },
    };
  });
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
  {#if resource.value?.maintenance}
    <Banner tone="warning" title="This brand is closed for maintenance">
      {#if resource.value.maintenance.isInherited}It inherits that from the <a href="/admin/brands">
          global settings
        </a>.{/if}
      Nobody can register, check out, deposit or withdraw.
    </Banner>
  {/if}
  <RouteTabs label="Settings" views={{ policies: "Policies", providers: "Allowed providers" }}>
    {#snippet children(view)}
      {#if view === "providers"}<AllowedProviders />
      {:else}
        <Loaded {resource}>
          {#snippet children({ sections })}
            <div class="stack">
              {#each sections as { section, current } (section.name)}<SettingsSection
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
