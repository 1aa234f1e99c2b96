/** A shop with disputes, as tests see them. */

import type { TestContext } from "node:test";

import { startShop } from "../../harness/index.ts";
import { ADMIN } from "../../harness/shop.ts";
import type { Claim } from "../../../devkit/simulators/paypal/disputes.ts";
import type { Money } from "../../simulators/wire.ts";

export const DISPUTES = `${ADMIN}/disputes`;

export interface DisputeResponse {
  kind: string;
  status: string;
  notes: string | null;
  error: string | null;
}

export interface Dispute {
  id: string;
  state: string;
  reason: string | null;
  stage: string | null;
  waiting_for: string | null;
  respond_by: string | null;
  amount: Money;
  payment: string;
  player: string;
  url: string;
  is_answered: boolean;
  problem: string | null;
}

interface Detail extends Dispute {
  responses: DisputeResponse[];
  permissions: Record<string, boolean>;
}

export async function startDisputes(t: TestContext) {
  const shop = await startShop(t);
  const { bursar, paypal, paypalHook } = shop;
  const { master } = bursar;
  return {
    ...shop,
    master,
    list: (filters?: Record<string, string>) => master.list<Dispute>(DISPUTES, filters),

    /** A new subscriber disputes their first payment, and PayPal waits for the seller. */
    disputed: async (player: string, claim?: Claim) => {
      const { subscription, sale } = await shop.subscribed(player);
      const opened = sale.openDispute(paypal.api.disputes.awaitingSeller(claim));
      await paypalHook.send(opened);
      await shop.putOffReconciliation();
      const id = String(opened.resource.dispute_id);
      const path = `${DISPUTES}/${id}`;
      return {
        ...{ subscription, sale, id, path },
        view: () => master.read<Detail>(path),
        sendEvidence: (notes = "They played.", api = master) =>
          api.post<DisputeResponse>(`${path}/evidence`, { notes }),
        accept: (api = master) =>
          api.post<DisputeResponse>(`${path}/accept`, { reason: "Not worth the fee." }),
        /** The notes that PayPal has. */
        atPayPal: () => paypal.api.disputes.cases.get(id)?.evidences.map(({ notes }) => notes),
      };
    },
  };
}
