import type { Schemas } from "../api/types.ts";
import { count } from "../kit/format.ts";

export const pageOf = (id: string): string => `/admin/gifts/${id}`;

export const giftText = ({ days, plan }: Pick<Schemas["GiftBatch"], "days" | "plan">): string =>
  `${count(days, "day")} of ${plan}`;

export const titleOf = (batch: Schemas["GiftBatch"]): string => batch.name ?? giftText(batch);
