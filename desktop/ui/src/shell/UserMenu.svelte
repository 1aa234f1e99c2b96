<script lang="ts">
  import LogOut from "@lucide/svelte/icons/log-out";
  import Moon from "@lucide/svelte/icons/moon";
  import Sun from "@lucide/svelte/icons/sun";

  import { Problem } from "../api/problem.ts";
  import Button from "../kit/Button.svelte";
  import { toast } from "../kit/toasts.svelte.ts";
  import { links } from "./links.ts";
  import { session } from "./session.svelte.ts";
  import { theme } from "./theme.svelte.ts";

  const isDark = $derived(theme.shown === "dark");
  const themeLabel = $derived(`Use the ${isDark ? "light" : "dark"} theme`);

  async function signOut() {
    try {
      await session.signOut();
    } catch (error) {
      toast(`You are still signed in. ${Problem.of(error).message}`, "danger");
    }
  }
</script>

<div class="account">
  {#if session.me}
    <a href={links.user(session.me.id)}>{session.me.email ?? session.me.name ?? "Your account"}</a>
  {/if}
  <Button
    variant="quiet"
    small
    icon={isDark ? Sun : Moon}
    aria-label={themeLabel}
    title={themeLabel}
    onclick={theme.toggle}
  />
  <Button
    variant="quiet"
    small
    icon={LogOut}
    aria-label="Sign out"
    title="Sign out"
    onclick={signOut}
  />
</div>

<style>
  .account {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  a {
    max-width: 220px;
    margin-right: 8px;
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
