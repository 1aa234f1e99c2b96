/** Who is looking, and all that the page shows of them. */

import { call, hasSession, ofPlayer, Refusal, type Schemas } from "./api.ts";

export interface Own {
  player: Schemas["PlayerSummary"];
  billing: Schemas["PlayerBilling"];
}

const LEFT_TO_PAY = "bursar-left-to-pay";

/** A provider's word can come after the payer is back, so the page looks again at these times. */
const LOOKS_MS = [1000, 3000, 7000, 15_000, 30_000];

class Session {
  /** Null for someone who has no session, or is an operator, or is a player at another brand. */
  account = $state.raw<Schemas["OwnAccount"] | null>();
  own = $state.raw<Own>();
  problem = $state<string>();
  notice = $state<string>();

  async start(): Promise<void> {
    await this.reload();
    if (sessionStorage.getItem(LEFT_TO_PAY) === null) return;
    sessionStorage.removeItem(LEFT_TO_PAY);
    this.notice = "If you paid, it shows here once the payment is confirmed.";
    for (const wait of LOOKS_MS) setTimeout(() => void this.reload(), wait);
  }

  async reload(): Promise<void> {
    try {
      const account = hasSession() ? await call<Schemas["OwnAccount"]>("GET", "/account") : null;
      const id = account?.player;
      if (id) {
        const [player, billing] = await Promise.all([
          call<Own["player"]>("GET", ofPlayer(id)),
          call<Own["billing"]>("GET", ofPlayer(id, "/billing")),
        ]);
        this.own = { player, billing };
      } else this.own = undefined;
      this.account = account?.is_player ? account : null;
      this.problem = undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if ([401, 403, 404].includes(error.status)) [this.account, this.own] = [null, undefined];
      else this.problem = error.message;
    }
  }

  async changed(notice: string): Promise<void> {
    await this.reload();
    this.notice = notice;
  }

  leaveToPay(url: string): void {
    sessionStorage.setItem(LEFT_TO_PAY, "1");
    location.assign(url);
  }
}

export const session = new Session();
