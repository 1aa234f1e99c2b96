/** One line for each feature that offers a screen or a link. The order here means nothing. */

export { default as access } from "./access/feature.ts";
export { default as agents } from "./agents/feature.ts";
export { default as aria } from "./aria/feature.ts";
export { default as audit } from "./audit/feature.ts";
export { default as billing } from "./billing/feature.ts";
export { default as books } from "./books/feature.ts";
export { default as brands } from "./brands/feature.ts";
export { default as catalogue } from "./catalogue/feature.ts";
export { default as clusters } from "./clusters/feature.ts";
export { default as connections } from "./connections/feature.ts";
export { default as content } from "./content/feature.ts";
export { default as coupons } from "./coupons/feature.ts";
export { default as deposits } from "./deposits/feature.ts";
export { default as disputes } from "./disputes/feature.ts";
export { default as gifts } from "./gifts/feature.ts";
export { default as imports } from "./imports/feature.ts";
export { default as notifications } from "./notifications/feature.ts";
export { default as players } from "./players/feature.ts";
export { default as reconciliation } from "./reconciliation/feature.ts";
export { default as refunds } from "./refunds/feature.ts";
export { default as regions } from "./regions/feature.ts";
export { default as statistics } from "./statistics/feature.ts";
export { default as wallets } from "./wallets/feature.ts";
export { default as webhooks } from "./webhooks/feature.ts";
export { default as withdrawals } from "./withdrawals/feature.ts";
