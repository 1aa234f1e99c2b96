/** What a store shows of its wallet, which is all that tells its network. */

import { createHash, randomBytes } from "node:crypto";

import { bech32, createBase58check } from "@scure/base";

import { type Route, route } from "../routes.ts";
import type { Version } from "./invoice.ts";

/** Each is left out when the store does not have it, or the key may not see it. */
export interface Wallet {
  preview?: string;
  address?: string;
  derivation?: string;
}

export type Network = "mainnet" | "testnet" | "regtest";

const PREFIXES = { mainnet: "bc", testnet: "tb", regtest: "bcrt" };
const base58check = createBase58check((bytes: Uint8Array) =>
  createHash("sha256").update(bytes).digest(),
);

export function segwitAddress(network: Network): string {
  return bech32.encode(PREFIXES[network], [0, ...bech32.toWords(randomBytes(20))]);
}

export function extendedKey(network: Network): string {
  const version = Buffer.from(network === "mainnet" ? "0488b21e" : "043587cf", "hex");
  return base58check.encode(Buffer.concat([version, randomBytes(74)]));
}

export function walletOn(network: Network): Wallet {
  return { preview: segwitAddress(network), address: segwitAddress(network) };
}

export function walletRoutes(version: Version, wallet: () => Wallet): Route[] {
  const isOld = version === "1.13";
  const prefix = isOld ? "payment-methods/onchain/BTC" : "payment-methods/BTC-CHAIN";
  return [
    route(`GET ${prefix}/${isOld ? "preview" : "wallet/preview"}`, () => {
      const { preview: address } = wallet();
      return address ? Response.json({ addresses: [{ keyPath: "0/0", address }] }) : undefined;
    }),
    route(`GET ${prefix}/wallet/address`, () => {
      const { address } = wallet();
      if (!address) return Response.json({ code: "not-available" }, { status: 503 });
      return Response.json({ address, keyPath: "0/1", paymentLink: `bitcoin:${address}` });
    }),
    route("GET payment-methods", () => {
      const { derivation } = wallet();
      if (isOld) {
        const chain = derivation && {
          BTC: { enabled: true, data: { derivationScheme: derivation } },
        };
        return Response.json({ "BTC-LightningNetwork": { enabled: true }, ...(chain || {}) });
      }
      const chain = {
        paymentMethodId: "BTC-CHAIN",
        enabled: true,
        config: { accountDerivation: derivation },
      };
      return Response.json([
        { paymentMethodId: "BTC-LN", enabled: true },
        ...(derivation ? [chain] : []),
      ]);
    }),
  ];
}
