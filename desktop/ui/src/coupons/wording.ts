import type { Schemas } from "../api/types.ts";
import { count, moneyText } from "../kit/format.ts";

type Coupon = Schemas["Coupon"];

export const pageOf = (id: string): string => `/admin/coupons/${id}`;

export const titleOf = ({ code, name }: Coupon): string => code ?? name ?? "Sale";

export function offerText({ percent_off, amount_off, periods }: Coupon): string {
  const off = amount_off ? moneyText(amount_off) : `${percent_off ?? 0}%`;
  if (periods === null) return `${off} off for ever`;
  return `${off} off ${periods === 1 ? "once" : count(periods, "payment")}`;
}

export function statusOf({ revoked_at, starts_at, ends_at }: Coupon): string {
  if (revoked_at) return "revoked";
  if (ends_at && Date.parse(ends_at) <= Date.now()) return "ended";
  return starts_at && Date.parse(starts_at) > Date.now() ? "scheduled" : "active";
}
