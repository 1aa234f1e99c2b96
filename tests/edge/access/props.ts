/** What the samples of several modules have in common. */

import { desk } from "../../harness/desk.ts";
import { game, unique } from "../../harness/game.ts";
import { monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import type { MakeSample } from "../samples.ts";
import type { Stage } from "./stage.ts";

/** The player who has signed in. They own the standing region. */
export const RESIDENT = "resident";
/** The owner's app, which takes every message. */
export const APP_URL = "https://app.example.com";

export const reason = "A sample.";
export const plain = () => ({});
export const named = () => ({ body: { code: unique(), name: "A name" } });
export const newPlan = () => monthlyPlan(unique(), usd("1.00"));
export const tools = ({ office }: Stage) => ({ ...game(office.master), ...desk(office.master) });
export const newPlayer = (stage: Stage, dollars?: string) => tools(stage).player(unique(), dollars);

export const onNewPlayer =
  (body: object, before?: string, beforeBody?: object): MakeSample =>
  async (stage) => {
    const player = await newPlayer(stage);
    if (before) await tools(stage).act(`players/${player}/${before}`, beforeBody);
    return { path: { player }, body };
  };

/** A subscription that is paid at PayPal, and of which Bursar has not heard. */
export function sold({ shop }: Stage) {
  const subscription = shop.subscribe(unique());
  return { subscription, events: [subscription.activate(), subscription.charge().complete()] };
}

export const onNewSubscription =
  (body: object): MakeSample =>
  async (stage) => {
    await stage.shop.paypalHook.send(...sold(stage).events);
    return { path: { subscription: await stage.newest("subscriptions") }, body };
  };
