/** Shapes that all the simulators share. */

export interface Money {
  amount: string;
  currency: string;
}

/** One webhook request, as a provider sends it. */
export interface Delivery {
  headers: Record<string, string>;
  body: Buffer;
}

export function usd(amount: string): Money {
  return { amount, currency: "USD" };
}
