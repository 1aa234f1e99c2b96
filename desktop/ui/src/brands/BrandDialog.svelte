<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import { optional } from "../kit/format.ts";
  import FormDialog from "../kit/FormDialog.svelte";
  import ReasonField from "../kit/ReasonField.svelte";
  import TextArea from "../kit/TextArea.svelte";

  const { brand }: { brand?: Schemas["Brand"] } = $props();

  const domainsBefore = $derived(brand?.domains.join("\n") ?? "");
  let name = $derived(brand?.name ?? "");
  let code = $derived(brand?.code ?? "");
  let domainLines = $derived(domainsBefore);
  let reason = $state("");

  function input() {
    // Left out unless touched, since an operator of only some brands may not map domains.
    const domains =
      domainLines === domainsBefore
        ? undefined
        : (domainLines.toLowerCase().match(/[^\s,]+/g) ?? []);
    const body = { name, code, domains };
    return brand
      ? { path: { brand: brand.id }, body: { ...body, reason: optional(reason) } }
      : { body };
  }
</script>

<FormDialog
  title={brand ? `Edit ${brand.name}` : "New brand"}
  submitLabel={brand ? "Save" : "Create brand"}
  operation={brand ? "brand.edit" : "brand.create"}
  brand={brand?.id}
  {input}
  done="The brand was {brand ? 'saved' : 'created'}."
>
  <Field label="Name" name="name" bind:value={name} />
  <Field
    label="Code"
    name="code"
    hint="Short, without spaces, and not the start of another brand's."
    bind:value={code}
  />
  <TextArea
    label="Domains"
    name="domains"
    optional
    hint="One on each line. A request to one of these needs no X-Brand-Id."
    bind:value={domainLines}
  />
  {#if brand}<ReasonField optional bind:value={reason} />{/if}
</FormDialog>
