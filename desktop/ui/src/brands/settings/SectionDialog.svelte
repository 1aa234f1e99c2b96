<script lang="ts">
  import { untrack } from "svelte";

  import { context } from "../../api/context.svelte.ts";
  import { touched } from "../../kit/form.ts";
  import { optional } from "../../kit/format.ts";
  import FormDialog from "../../kit/FormDialog.svelte";
  import ReasonField from "../../kit/ReasonField.svelte";
  import SettingField from "./SettingField.svelte";
  import type { Fields, Shape } from "./shape.ts";

  const { section, current }: { section: Shape; current: Fields } = $props();

  let draft = $state.raw<unknown>(untrack(() => current));
  let reason = $state("");

  function config() {
    const fields = touched(current, draft as Fields);
    return section.name ? { [section.name]: fields } : fields;
  }
</script>

<FormDialog
  wide={section.parts.some(({ parts }) => parts[0]?.kind === "group")}
  title={section.title}
  submitLabel="Save"
  operation="settings.edit"
  input={() => ({
    path: { brand: context.brandId },
    body: { config: config(), reason: optional(reason) },
  })}
  done="The settings were saved."
>
  <SettingField shape={section} path={section.name} bind:value={draft} />
  <ReasonField optional bind:value={reason} />
</FormDialog>
