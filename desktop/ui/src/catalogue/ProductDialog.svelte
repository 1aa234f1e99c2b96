<!-- Creates a product, or renames the one that is given. -->
<script lang="ts">
  import type { Schemas } from "../api/types.ts";
  import Field from "../kit/Field.svelte";
  import FormDialog from "../kit/FormDialog.svelte";

  const { product }: { product?: Schemas["Product"] } = $props();

  let name = $derived(product?.name ?? "");
  let code = $state("");
</script>

{#if product}
  <FormDialog
    title="Rename {product.code}"
    submitLabel="Rename"
    operation="product.edit"
    input={() => ({ path: { product: product.id }, body: { name } })}
    done="The product was renamed."
  >
    <Field label="Name" name="name" bind:value={name} />
  </FormDialog>
{:else}
  <FormDialog
    title="New product"
    submitLabel="Create product"
    operation="product.create"
    input={() => ({ body: { name, code: code.trim() } })}
    done="The product was created."
  >
    <Field label="Name" name="name" bind:value={name} />
    <Field
      label="Code"
      name="code"
      hint="Letters, digits, dots, dashes and underscores. It cannot be changed."
      bind:value={code}
    />
  </FormDialog>
{/if}
