<script lang="ts">
  import { untrack } from "svelte";

  import type { Schemas } from "../api/types.ts";
  import ImageField from "../images/ImageField.svelte";
  import Field from "../kit/Field.svelte";
  import { labelled, optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import SelectField from "../kit/SelectField.svelte";
  import TextArea from "../kit/TextArea.svelte";
  import { localText, timeOf } from "./schedule.ts";

  const { content }: { content?: Schemas["Content"] } = $props();

  const draft = $state(
    untrack(() => ({
      kind: content?.kind ?? "notice",
      title: content?.title ?? "",
      text: content?.body ?? "",
      image: content?.image_url ?? "",
      link: content?.link_url ?? "",
      start: localText(content?.starts_at),
      end: localText(content?.ends_at),
    })),
  );

  function input() {
    const body = {
      kind: draft.kind,
      title: draft.title,
      body: optional(draft.text),
      image_url: optional(draft.image),
      link_url: optional(draft.link),
      starts_at: timeOf(draft.start, content?.starts_at),
      ends_at: timeOf(draft.end, content?.ends_at),
    };
    return content ? { path: { content: content.id }, body } : { body };
  }
</script>

<FormDialog
  wide
  title={content ? `Edit this ${content.kind}` : "New content"}
  submitLabel="Save"
  operation={content ? "content.replace" : "content.create"}
  {input}
  done="The {draft.kind} was saved."
>
  <div class="side-by-side">
    <Field label="Title" name="title" maxlength={200} bind:value={draft.title} />
    <SelectField
      label="Kind"
      name="kind"
      options={labelled("notice", "banner", "promotion")}
      bind:value={draft.kind}
    />
  </div>
  <TextArea label="Text" name="body" optional maxlength={4000} bind:value={draft.text} />
  <div class="side-by-side">
    <ImageField label="Image's address" name="image_url" bind:value={draft.image} />
    <Field label="Link" name="link_url" type="url" optional bind:value={draft.link} />
  </div>
  <div class="side-by-side">
    <Field
      label="Starts"
      name="starts_at"
      type="datetime-local"
      optional
      hint="In your time zone. If empty, at once."
      bind:value={draft.start}
    />
    <Field
      label="Ends"
      name="ends_at"
      type="datetime-local"
      optional
      hint="If empty, when it is removed."
      bind:value={draft.end}
    />
  </div>
</FormDialog>
