import type { components, webhooks } from "./generated/schema.ts";

export type { paths } from "./generated/schema.ts";

/** Every type of the API, by its name in the reference. */
export type Schemas = components["schemas"];

export type Checkout = Schemas["Checkout"];
export type Entitlement = Schemas["Entitlement"];
export type Payment = Schemas["Payment"];
export type Plan = Schemas["PublicPlan"];
export type Subscription = Schemas["Subscription"];

/** Checking its `type` tells TypeScript what its `data` is. A later Bursar may send other types. */
export type Message =
  webhooks[keyof webhooks]["post"]["requestBody"]["content"]["application/json"];
