<script lang="ts">
  import { call, ofPlayer, type Schemas } from "./api.ts";
  import { day } from "./format.ts";
  import Problem from "./Problem.svelte";
  import { session } from "./session.svelte.ts";
  import { Task } from "./work.svelte.ts";

  const { player }: { player: string } = $props();

  let code = $state("");
  let result = $state("");
  const task = new Task();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    result = "";
    void task.run(async () => {
      const { ends_at } = await call<Schemas["Redemption"]>(
        "POST",
        ofPlayer(player, "/redemptions"),
        { code },
      );
      await session.reload();
      [code, result] = [
        "",
        `Your gift was added${ends_at ? `, and lasts until ${day(ends_at)}` : ""}.`,
      ];
    });
  }
</script>

<form class="stack" onsubmit={submit}>
  <h2>Redeem a gift</h2>
  <div class="beside">
    <label>
      Gift code <input required autocomplete="off" autocapitalize="characters" bind:value={code} />
    </label>
    <button disabled={task.isBusy}>Redeem</button>
  </div>
  <Problem text={task.problem} />
  <p role="status" class={{ notice: result }}>{result}</p>
</form>
