<script lang="ts">
  import { untrack } from "svelte";

  import { context } from "../../api/context.svelte.ts";
  import { optional } from "../../kit/format.ts";
  import FormDialog from "../../kit/FormDialog.svelte";
  import ReasonField from "../../kit/ReasonField.svelte";
  import SettingField from "./SettingField.svelte";
  import type { Shape } from "./shape.ts";

  const { section, current }: { section: Shape; current: Record<string, unknown> } = $props();

  let draft = $state.raw<unknown>(untrack(() => current));
  let reason = $state("");

  /** Only what was touched, so that a colleague's change to another field is not undone. */
  function config() {
    const touched = Object.entries(draft as object).filter(
      ([name, value]) => value !== current[name],
    );
    return section.name
      ? { [section.name]: Object.fromEntries(touched) }
      : Object.fromEntries(touched);
  }
</script>

<FormDialog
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
