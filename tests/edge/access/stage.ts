/** The route table, as the worker describes it, and a shop with something for each route to act on. */

import assert from "node:assert/strict";
import type { TestContext } from "node:test";

import { type Answer, type Api } from "../../harness/api.ts";
import { AUTH } from "../../harness/browser.ts";
import { configure } from "../../harness/game.ts";
import { Office, type Person } from "../../harness/office.ts";
import { must } from "../../harness/selling.ts";
import { ADMIN, openShop, type Shop } from "../../harness/shop.ts";
import type { Page } from "../../harness/types.ts";
import { BtcPay } from "../../simulators/btcpay/index.ts";
import { PayPal } from "../../simulators/paypal/index.ts";
import { Zaprite } from "../../simulators/zaprite.ts";
import { REQUESTS, STANDING, WITHOUT_SIGN_IN } from "../samples.ts";
import { APP_URL, RESIDENT } from "./props.ts";

export interface Operation {
  id: string;
  method: string;
  path: string;
  /** Any one of these markers and scopes lets a caller in. */
  access: string[];
  /** Not set for a route about the whole install. */
  brand?: "required" | "optional";
}

export interface Catalogue {
  scopes: string[];
  key_scopes: string[];
  roles: Record<string, string[]>;
}

interface Description {
  paths: Record<
    string,
    Record<string, { operationId: string; "x-access": string; "x-brand"?: Operation["brand"] }>
  >;
}

export type Send = (api: Api) => Promise<Answer>;

export class Stage {
  readonly office: Office;
  readonly shop: Shop;
  readonly zaprite: Zaprite;
  /** Whom the routes about a person are about. */
  readonly bystander: Person;
  readonly catalogue: Catalogue;
  readonly operations: Operation[] = [];
  /** The player `resident`, signed in. They own the standing region, and wrote its post. */
  resident!: { id: string; api: Api };
  /** The app's endpoint, which was there before the first payment. */
  endpoint!: string;
  /** A value for each path parameter, by its name. */
  readonly #standing = new Map<string, string>();
  /** Someone who is none of the callers, since nobody may review their own action. */
  #reviewed: Promise<Person> | undefined;

  static async start(t: TestContext): Promise<Stage> {
    const office = await Office.start(t);
    const { network, clock } = office.bursar;
    const paypal = await PayPal.start(network, clock, "live");
    const shop = await openShop(office, paypal, new BtcPay(network, clock));
    const catalogue = await office.master.read<Catalogue>(`${ADMIN}/scopes`);
    const stage = new Stage(office, shop, await office.hire(), catalogue);
    await stage.#fill();
    return stage;
  }

  private constructor(office: Office, shop: Shop, bystander: Person, catalogue: Catalogue) {
    this.office = office;
    this.shop = shop;
    this.zaprite = new Zaprite(office.bursar.network);
    this.bystander = bystander;
    this.catalogue = catalogue;
  }

  get guarded(): Operation[] {
    return this.operations.filter(
      ({ id, access }) => !access.includes("public") && !WITHOUT_SIGN_IN.includes(id),
    );
  }

  /** Sets things up for one request that would succeed, and gives the function that sends it. */
  async prepare({ id, method, path: pattern }: Operation): Promise<Send> {
    const make = REQUESTS[id];
    assert.ok(make ?? method === "GET", `Add ${id} to the requests in its module's samples.ts`);
    const sample = (await make?.(this)) ?? {};
    await this.office.bursar.settle();
    const path = pattern.replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = sample.path?.[name] ?? this.#standing.get(name);
      return value ?? assert.fail(`Give ${id} a {${name}} in its module's samples.ts`);
    });
    const url = `${path}?${new URLSearchParams(sample.query).toString()}`;
    if (sample.file) return (api) => api.send(url, { method, body: sample.file });
    return (api) =>
      method === "GET" ? api.get(url) : api.sendJson(method, url, sample.body ?? {});
  }

  standing(parameter: string): string {
    return must(this.#standing.get(parameter));
  }

  async create(collection: string, body: object): Promise<string> {
    return (await this.office.master.create(`${ADMIN}/${collection}`, body)).id;
  }

  async newest(collection: string): Promise<string> {
    const { items } = await this.office.master.read<Page<{ id: string }>>(`${ADMIN}/${collection}`);
    return items[0]?.id ?? assert.fail(`There are no ${collection}`);
  }

  async reviewItem(): Promise<string> {
    const { api } = await (this.#reviewed ??= this.office.hire(["admin.scopes.revoke"]));
    const scopes = ["admin.players.view"];
    const answer = await api.post(`${ADMIN}/operators/${this.bystander.id}/revoke`, { scopes });
    return String((await this.office.entriesOf(answer))[0]?.seq);
  }

  async #fill(): Promise<void> {
    const { office, shop } = this;
    const { paths } = await office.anonymous.read<Description>("/openapi.json");
    for (const [path, methods] of Object.entries(paths)) {
      for (const [
        method,
        { operationId: id, "x-access": rule, "x-brand": brand },
      ] of Object.entries(methods)) {
        this.operations.push({
          id,
          method: method.toUpperCase(),
          path,
          access: rule.split(" or "),
          brand,
        });
      }
    }

    office.bursar.network.serve(APP_URL, () => Promise.resolve(new Response()));
    this.endpoint = await this.create("endpoints", { url: APP_URL });
    const subscription = shop.subscribe("player-1");
    await shop.paypalHook.send(subscription.activate(), subscription.charge().complete());
    await office.bursar.settle();
    await configure(office.master, { account_policy: { enabled: true } });
    const api = await office.resident(RESIDENT);
    this.resident = { id: (await api.read<{ id: string }>(`${AUTH}/me`)).id, api };
    for (const [name, make] of Object.entries(STANDING)) this.#standing.set(name, await make(this));
  }
}

export function expectSuccess(answer: Answer, who: string): void {
  assert.ok(answer.status < 400, `${who} got ${answer.status}: ${answer.text}`);
}
