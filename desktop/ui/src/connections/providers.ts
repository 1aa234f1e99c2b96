/** Every payment provider. One that the API gains is a type error here until it has its line. */

import type { Schemas } from "../api/types.ts";
import btcpay from "../btcpay/provider.ts";
import paypal from "../paypal/provider.ts";
import zaprite from "../zaprite/provider.ts";
import type { Provider, ProviderId, ProviderParts } from "./provider.ts";

/** In the order in which they are shown. */
const CONNECTABLE: { [Id in ProviderId]: Provider<Id> } = { paypal, btcpay, zaprite };

const ALL: Record<Schemas["Provider"], ProviderParts> = {
  ...CONNECTABLE,
  manual: { name: "Granted" },
};

export const PROVIDER_IDS = Object.keys(CONNECTABLE) as ProviderId[];

export const providerOf = <Id extends ProviderId>(id: Id): Provider<Id> => CONNECTABLE[id];

/** As `providerOf`, for a subscription, payment or event, which may also come from a grant. */
export const partsOf = (id: Schemas["Provider"]): ProviderParts => ALL[id];

export const PROVIDER_NAMES = Object.fromEntries(
  Object.entries(ALL).map(([id, { name }]) => [id, name]),
) as Record<Schemas["Provider"], string>;

/** Those that a player can pay through, with their names. */
export const PAYING_PROVIDERS = PROVIDER_IDS.map((id): [Schemas["Provider"], string] => [
  id,
  PROVIDER_NAMES[id],
]);
