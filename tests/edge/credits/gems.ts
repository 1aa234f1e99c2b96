import type { Api } from "../../harness/api.ts";
import { configure } from "../../harness/game.ts";
import { ADMIN, PRODUCT } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";

export const units = (count: number) => ({ amount: String(count), currency: "UNITS" });

export const GEMS = {
  code: "gems_500",
  name: "500 gems",
  product: PRODUCT.code,
  tier: "free",
  price: usd("4.00"),
  period: "once",
  credit: { wallet: "gems", amount: units(500) },
};

export async function addGems(master: Api): Promise<void> {
  const wallets = ["main", "gems"].map((name) => ({
    name,
    withdrawable: name === "main",
    transferable: true,
  }));
  await configure(master, { wallet_policy: { wallets } });
  await master.create(`${ADMIN}/plans`, GEMS);
}
