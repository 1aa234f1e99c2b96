<script lang="ts">
  import ImportDialog from "../kit/ImportDialog.svelte";
</script>

<ImportDialog
  title="Import players"
  operation="player.import"
  noun="player"
  rowsACall={200}
  hint="CSV or JSON, with the column player_id, and any of name, email, phone and consciousness_level. An empty cell changes nothing."
/>
