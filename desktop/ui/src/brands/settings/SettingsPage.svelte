<!-- Drawn from the server's schema, so a new setting needs no change here. -->
<script lang="ts">
  import { call } from "../../api/client.ts";
  import { context } from "../../api/context.svelte.ts";
  import { Resource } from "../../api/resource.svelte.ts";
  import Button from "../../kit/Button.svelte";
  import { dialogs } from "../../kit/dialogs.svelte.ts";
  import Fact from "../../kit/Fact.svelte";
  import Facts from "../../kit/Facts.svelte";
  import Loaded from "../../kit/Loaded.svelte";
  import Page from "../../kit/Page.svelte";
  import Section from "../../kit/Section.svelte";
  import SectionDialog from "./SectionDialog.svelte";
  import { type Schema, shapeOf, valueText } from "./shape.ts";

  const resource = new Resource(async () => {
    const [schema, settings] = await Promise.all([
      call("settings.schema", {}),
      call("settings.view", { path: { brand: context.brandId } }),
    ]);
    const values = settings as unknown as Record<string, Record<string, unknown>>;
    return shapeOf(schema as Schema).parts.map((section) => ({
      section,
      current: values[section.name] ?? {},
    }));
  });
</script>

<Page title="Settings" description="Of this brand alone. The app is told of each change.">
  <Loaded {resource}>
    {#snippet children(sections)}
      <div class="stack">
        {#each sections as { section, current } (section.name)}
          <Section title={section.title}>
            {#snippet actions()}
              <Button
                small
                action="settings.edit"
                aria-label="Edit: {section.title}"
                onclick={() => dialogs.open(SectionDialog, { section, current })}
              >
                Edit
              </Button>
            {/snippet}
            <Facts>
              {#each section.parts as part (part.name)}<Fact label={part.title}>
                  {valueText(part, current[part.name])}
                </Fact>{/each}
            </Facts>
          </Section>
        {/each}
      </div>
    {/snippet}
  </Loaded>
</Page>
