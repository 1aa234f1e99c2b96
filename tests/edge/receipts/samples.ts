import { API } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { RESIDENT } from "../access/props.ts";
import type { Stage } from "../access/stage.ts";
import type { Samples } from "../samples.ts";

/** Each brand counts from one, so only a late number is this brand's alone. */
async function newest({ office, shop }: Stage) {
  await shop.btcpayHook.send(shop.invoice(RESIDENT).settle());
  const own = await office.master.list<{ number: string }>(`${API}/players/${RESIDENT}/receipts`);
  return { path: { player: RESIDENT, receipt: must(own[0]).number } };
}

export default {
  requests: { "receipt.view": newest, "receipt.view_any": newest },
} satisfies Samples;
