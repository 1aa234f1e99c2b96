<script lang="ts">
  import SecretDialog from "../../kit/SecretDialog.svelte";

  const { name, token }: { name: string; token: string } = $props();
</script>

<SecretDialog title="The token for {name}" label="Token" value={token} />
