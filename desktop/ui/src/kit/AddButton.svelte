<!-- Opens the dialog that makes a new thing. -->
<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import type { Component, Snippet } from "svelte";

  import type { OperationId } from "../api/types.ts";
  import Button from "./Button.svelte";
  import { dialogs } from "./dialogs.svelte.ts";

  interface Props {
    action: OperationId;
    dialog: Component;
    variant?: "primary" | "plain";
    children: Snippet;
  }

  const { action, dialog, variant = "primary", children }: Props = $props();
</script>

<Button {variant} {action} icon={Plus} onclick={() => dialogs.open(dialog, {})} {children} />
