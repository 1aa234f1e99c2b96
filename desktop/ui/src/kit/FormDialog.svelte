<!-- A form that sends one operation. It asks for the master key if the operation needs that. -->
<script lang="ts" generics="Id extends OperationId">
  import { type Snippet, tick, untrack } from "svelte";
  import { SvelteMap } from "svelte/reactivity";

  import { Action } from "../api/action.svelte.ts";
  import { concernsEveryBrand, isEdit, needsMasterKey } from "../api/client.ts";
  import { context } from "../api/context.svelte.ts";
  import { screenReadAt } from "../api/resource.svelte.ts";
  import type { Input, OperationId, Output } from "../api/types.ts";
  import Button from "./Button.svelte";
  import Dialog from "./Dialog.svelte";
  import { dialogs } from "./dialogs.svelte.ts";
  import Field from "./Field.svelte";
  import { belongsTo, provideFieldErrors } from "./form.ts";
  import ProblemBanner from "./ProblemBanner.svelte";
  import { toast } from "./toasts.svelte.ts";

  interface Props {
    title: string;
    submitLabel: string;
    operation: Id;
    input: () => Input<Id>;
    /** What to say, or do, once it has worked. */
    done: string | ((answer: Output<Id>) => void);
    /** Where it acts, if neither the operation nor the chosen brand says so. */
    brand?: number;
    danger?: boolean;
    wide?: boolean;
    children: Snippet;
  }

  const { title, submitLabel, operation, input, done, brand, danger, wide, children }: Props =
    $props();

  const action = new Action();
  if (untrack(() => isEdit(operation))) action.unchangedSince = screenReadAt();
  const isContested = $derived(action.problem?.code === "changed_meanwhile");
  let masterKey = $state("");

  /** Each field's label, by its name. */
  const claimed = new SvelteMap<string, string>();
  const fieldMessages = $derived(Object.entries(action.problem?.details.fields ?? {}));
  provideFieldErrors({
    claim(name, label) {
      claimed.set(name, label);
      return () => claimed.delete(name);
    },
    of: (name) =>
      fieldMessages
        .find(([path]) => belongsTo(path, name))?.[1]
        .replace(/\b[a-z]+(_[a-z]+)+\b/g, (other) =>
          claimed.has(other) ? `“${claimed.get(other)}”` : other,
        ),
  });

  const isKeyWrong = $derived(
    needsMasterKey(operation) && action.problem?.code === "unauthenticated",
  );
  const isShownAtFields = $derived(
    isKeyWrong ||
      (!isContested &&
        fieldMessages.length > 0 &&
        fieldMessages.every(([path]) => [...claimed.keys()].some((name) => belongsTo(path, name)))),
  );

  async function submit() {
    const [finish, key] = [done, masterKey.trim()];
    masterKey = "";
    const answer = await action.run(operation, input(), key || undefined);
    if (answer === undefined) {
      if (isContested) {
        // They have been shown the other change now, and may put theirs in its place.
        action.unchangedSince = context.answeredAt;
        context.invalidate();
      }
      await tick();
      document.querySelector<HTMLElement>("dialog [aria-invalid=true]")?.focus();
      document.querySelector("dialog [role=alert]")?.scrollIntoView({ block: "nearest" });
      return;
    }
    dialogs.close();
    if (typeof finish === "string") toast(finish);
    else finish(answer);
  }
</script>

<Dialog
  {title}
  {wide}
  brand={brand ?? (concernsEveryBrand(operation) ? null : undefined)}
  locked={action.isBusy}
  onsubmit={submit}
>
  {@render children()}
  {#if needsMasterKey(operation)}
    <Field
      label="Master key"
      name="master_key"
      type="password"
      pattern="[ -~]+"
      hint="Sent with this one request, and kept nowhere."
      error={isKeyWrong ? "That is not this server's master key." : undefined}
      bind:value={masterKey}
    />
  {/if}
  {#if action.problem && !isShownAtFields}<ProblemBanner problem={action.problem} />{/if}
  {#snippet footer()}
    <Button onclick={dialogs.close} disabled={action.isBusy}>Cancel</Button>
    <Button
      type="submit"
      variant={danger || isContested ? "danger" : "primary"}
      busy={action.isBusy}
    >
      {isContested ? "Replace their change" : submitLabel}
    </Button>
  {/snippet}
</Dialog>
