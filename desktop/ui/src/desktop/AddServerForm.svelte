<script lang="ts">
  import Button from "../kit/Button.svelte";
  import Field from "../kit/Field.svelte";
  import { desktopApp } from "./app.svelte.ts";
  import { Attempt } from "./attempt.svelte.ts";

  const adding = new Attempt();
  let address = $state("");
  let name = $state("");

  const isAboutName = $derived(adding.error?.code === "invalid_name");

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void adding.run(() => desktopApp.add(name, address));
  }
</script>

<form class="stack" {onsubmit}>
  <Field
    label="Address"
    name="address"
    placeholder="https://pay.example.com"
    hint="Where your worker is deployed: HTTPS, or this computer."
    error={isAboutName ? undefined : adding.error?.message}
    autofocus
    bind:value={address}
  />
  <Field
    label="Name"
    name="name"
    optional
    error={isAboutName ? adding.error?.message : undefined}
    bind:value={name}
  />
  <Button type="submit" variant="primary" busy={adding.isBusy}>Connect</Button>
</form>
