import type { Schemas } from "../../api/types.ts";
import { isPast } from "../../kit/clock.svelte.ts";
import { dialogs } from "../../kit/dialogs.svelte.ts";
import TokenDialog from "./TokenDialog.svelte";

export const ROLES: Record<Schemas["Role"], { title: string; detail: string }> = {
  app: { title: "App", detail: "For your game or service: asks who has paid, and keeps players." },
  "read-only": { title: "Read only", detail: "For reports and monitoring: changes nothing." },
  support: { title: "Support", detail: "For a help desk's tools." },
  "merchant-onboard": {
    title: "Onboarding",
    detail: "Sets up a catalogue, but cannot decide where the money goes.",
  },
};

export function statusOf(key: Schemas["ApiKey"]): string {
  if (key.revoked_at) return "revoked";
  if (key.expires_at && isPast(key.expires_at)) return key.replaced_by ? "replaced" : "expired";
  return key.replaced_by ? "being_replaced" : "active";
}

export const makerOf = ({ maker }: Schemas["KeyWithMakerWithPermissions"]): string =>
  maker ?? "Master key";

export const outlivesMaker = (key: Schemas["KeyWithMakerWithPermissions"]): boolean =>
  key.maker_has_left && ["active", "being_replaced"].includes(statusOf(key));

export function showToken({ name, token }: Schemas["IssuedKey"]): void {
  dialogs.open(TokenDialog, { name, token });
}
