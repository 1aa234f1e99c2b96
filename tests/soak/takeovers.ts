/** Rivals who claim regions at the same moment, and the app that hands the regions over. */

import assert from "node:assert/strict";

import { type Answer, expectError, expectStatus } from "../harness/api.ts";
import { API, type Claim, game, type Region } from "../harness/game.ts";
import { ADMIN } from "../harness/shop.ts";
import type { Page } from "../harness/types.ts";
import { usd } from "../simulators/wire.ts";
import type { Chance } from "./chance.ts";
import type { Faults } from "./faults.ts";
import type { World } from "./world.ts";

const RIVALS = ["rival-1", "rival-2", "rival-3", "rival-4", "rival-5"];

export class Takeovers {
  /** The whole dollars that each rival should have, by what the app was told. */
  readonly dollars = new Map(RIVALS.map((rival) => [rival, 0]));
  /** How each claim that won should end. */
  readonly outcomes = new Map<string, string>();
  claimsMade = 0;
  readonly #world: World;
  readonly #faults: Faults;
  readonly #chance: Chance;
  readonly #nextReport;
  #requests = 0;

  constructor(world: World, faults: Faults) {
    this.#world = world;
    this.#faults = faults;
    this.#chance = world.chance.fork("takeovers");
    this.#nextReport = this.#chance.fork("reports").deck({ transferred: 2, failed: 1, none: 1 });
  }

  async register(): Promise<void> {
    for (const rival of RIVALS) await game(this.#world.bursar.master).player(rival);
  }

  async contest(): Promise<void> {
    const region = await this.#claimableRegion();
    if (!region) return;
    const rivals = this.#chance.shuffled(RIVALS.filter((it) => it !== region.owner)).slice(0, 3);
    const offer = this.#chance.between(10, 99);
    await Promise.all(rivals.map((rival) => this.#credit(rival, offer)));
    const claims = await Promise.all(rivals.map((rival) => this.#claim(region, rival, offer)));
    // There is none if the owner's payment came first.
    const [winner, ...others] = claims.filter((claim) => claim !== undefined);
    assert.deepEqual(others, [], "more than one claim won");
    if (winner) await this.#report(winner, offer);
  }

  /** One that has lapsed, or else one that an operator now suspends. */
  async #claimableRegion(): Promise<Region | undefined> {
    for (const status of ["suspended", "grace", "active"]) {
      const list = await this.#faults.insist(() =>
        this.#world.bursar.master.get<Page<Region>>(`${ADMIN}/regions?status=${status}`),
      );
      const region = this.#chance.pick(expectStatus(list, 200).items);
      if (!region) continue;
      if (status !== "active") return region;
      const answer = await this.#post(`${ADMIN}/regions/${region.id}/suspend`, { reason: "Idle." });
      // 409: it has just lapsed by itself.
      if (answer.status !== 409) expectStatus(answer, 200);
      return region;
    }
    return undefined;
  }

  async #credit(player: string, dollars: number): Promise<void> {
    const body = { reference: `credit-${(this.#requests += 1)}`, amount: usd(`${dollars}.00`) };
    // With no Idempotency-Key: the reference alone must keep a retry from paying twice.
    const answer = await this.#faults.insist(() =>
      this.#world.bursar.master.post(`${API}/players/${player}/credits`, body),
    );
    assert.ok(answer.status < 300, answer.text);
    this.#move(player, dollars);
  }

  async #claim(region: Region, player: string, dollars: number): Promise<Claim | undefined> {
    const body = { player, offer: usd(`${dollars}.00`) };
    const answer = await this.#post<Claim>(`${API}/regions/${region.id}/claims`, body);
    // The list was read before the clock's latest step had deleted it.
    if (answer.status === 404) return undefined;
    this.claimsMade += 1;
    if (answer.status === 201) return answer.body;
    expectError(answer, 409, "ERR_REGION_TAKEOVER_LOST");
    this.#world.tally.add("claims lost");
    return undefined;
  }

  async #report({ id, player }: Claim, dollars: number): Promise<void> {
    const outcome = this.#nextReport();
    if (outcome !== "none") {
      expectStatus(await this.#post(`${API}/claims/${id}/report`, { outcome }), 200);
    }
    const ending = outcome === "transferred" ? outcome : "failed";
    if (ending === "transferred") this.#move(player, -dollars);
    this.outcomes.set(id, ending);
    this.#world.tally.add(`claims ${ending}`);
  }

  #move(player: string, dollars: number): void {
    this.dollars.set(player, (this.dollars.get(player) ?? 0) + dollars);
  }

  #post<T>(path: string, body: object): Promise<Answer<T>> {
    const key = `takeover-${(this.#requests += 1)}`;
    const api = this.#world.bursar.master.with({ "idempotency-key": key });
    return this.#faults.insist(() => api.post<T>(path, body));
  }
}
