import type { Schemas } from "../api/types.ts";

export const KINDS: Record<Schemas["ImportKind"], string> = {
  at_paypal: "Subscribers found at PayPal",
  subscriptions: "A file of PayPal subscriptions",
  prepaid: "A file of prepaid time",
};

export const isAtWork = ({ status }: Schemas["Import"]): boolean =>
  status !== "checked" && status !== "done";

export const pageOf = (id: string): string => `/admin/imports/${id}`;
