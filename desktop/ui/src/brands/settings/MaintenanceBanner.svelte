<script lang="ts">
  import { call } from "../../api/client.ts";
  import { context } from "../../api/context.svelte.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import Banner from "../../kit/Banner.svelte";

  const path = { brand: context.brandId };
  const maintenance = new Resource(async () => {
    const [settings, global] = await Promise.all([
      call("settings.view", { path }),
      call("global_settings.view", {}),
    ]);
    const own = settings.frontend_config.maintenance;
    return (own ?? global.maintenance) && { isInherited: own === null };
  });
</script>

{#if maintenance.value}
  <Banner tone="warning" title="This brand is closed for maintenance">
    {#if maintenance.value.isInherited}
      It inherits that from the <a href="/admin/brands">global settings</a>.
    {/if}
    Nobody can register, check out, deposit or withdraw.
  </Banner>
{/if}
