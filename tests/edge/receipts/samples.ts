import { API } from "../../harness/game.ts";
import { must } from "../../harness/selling.ts";
import { RESIDENT } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "receipt.view": async ({ office, shop }) => {
      await shop.btcpayHook.send(shop.invoice(RESIDENT).settle());
      const own = await office.master.list<{ number: string }>(
        `${API}/players/${RESIDENT}/receipts`,
      );
      return { path: { player: RESIDENT, receipt: must(own[0]).number } };
    },
  },
  standing: { receipt: () => "R-000001" },
} satisfies Samples;
