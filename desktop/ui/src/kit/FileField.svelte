<script lang="ts">
  import Field from "./Field.svelte";

  interface Props {
    hint: string;
    error?: string;
    accept: string;
    onchoose: (file: File | undefined) => void;
  }

  const { hint, error, accept, onchoose }: Props = $props();
</script>

<Field label="File" name="file" {hint} {error}>
  {#snippet control(attributes)}
    <input
      {...attributes}
      type="file"
      required
      {accept}
      onchange={(event) => onchoose(event.currentTarget.files?.[0])}
    />
  {/snippet}
</Field>
