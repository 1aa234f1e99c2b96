/** One Bursar with the providers around it: all that a reset replaces, and `--keep` keeps. */

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import path from "node:path";
import { deserialize, serialize } from "node:v8";

import type { Api } from "../client/api.ts";
import { ADMIN } from "../client/shop.ts";
import { type Install, type InstallOptions, startInstall } from "../install.ts";
import { BtcPay } from "../simulators/btcpay/index.ts";
import type { BtcPayEvent, Invoice } from "../simulators/btcpay/invoice.ts";
import { walletOn } from "../simulators/btcpay/wallet.ts";
import type { PayPalEvent } from "../simulators/paypal/events.ts";
import { PayPal } from "../simulators/paypal/index.ts";
import { Journal, type Pages } from "./journal.ts";
import { type Anchors, restoreSnapshot, type Snapshot, takeSnapshot } from "./snapshot.ts";

export type Mode = "demo" | "empty" | "sandbox";

export const STORES = ["main", "tidewater"] as const;
export type StoreName = (typeof STORES)[number];

export type Parcel = { dueAt: number; failures: number } & (
  { from: "paypal"; event: PayPalEvent } | { from: StoreName; event: BtcPayEvent }
);

export interface WebhookMode {
  mode: "deliver" | "drop" | "delay" | "repeat";
  minutes?: number;
}

/** What the kit itself remembers. */
export interface Memory extends Pages {
  appKey: string;
  webhooks: WebhookMode;
  /** Events that a provider has yet to deliver. */
  parcels: Parcel[];
  /** When each eCheck clears and each slow transaction confirms, by the provider's id. */
  settling: Map<string, number>;
  /** How many more attempts to decline, for each subscription whose next renewal is to fail. */
  failing: Map<string, number>;
  /** Subscriptions that the demo leaves unpaid on purpose. */
  dormant: Set<string>;
  /** Those of every endpoint that was made through the kit's address. */
  signingSecrets: Set<string>;
  /** How far each brand's list of entitlements has been read. */
  cursors: Map<number, string>;
}

export interface WorldOptions extends Pick<InstallOptions, "variables" | "onLog"> {
  mode: Mode;
  url: string;
  folder: string;
}

interface Kept {
  mode: Mode;
  openIdPort: number;
  snapshot: Snapshot;
}

const KEPT_FILE = "simulators.bin";

export class World {
  readonly mode: Mode;
  readonly install: Install;
  readonly paypal: PayPal;
  readonly stores: Record<StoreName, BtcPay>;
  readonly journal: Journal;
  /** Whether it carries on from an earlier run. */
  readonly wasKept: boolean;
  readonly memory: Memory = {
    appKey: "",
    webhooks: { mode: "deliver" },
    parcels: [],
    settling: new Map(),
    failing: new Map(),
    dormant: new Set(),
    signingSecrets: new Set(),
    cursors: new Map(),
    steps: [],
    emails: [],
    posts: [],
  };
  readonly #folder: string;

  /** What the folder has kept stands, with the mode that it was made in. */
  static async open({ url, folder, ...options }: WorldOptions): Promise<World> {
    const file = path.join(folder, KEPT_FILE);
    const kept = existsSync(file) ? (deserialize(readFileSync(file)) as Kept) : undefined;
    // A database without its simulators is from a start that was cut short.
    if (!kept) await World.erase(folder);
    await mkdir(folder, { recursive: true });
    const mode = kept?.mode ?? options.mode;
    const install = await startInstall({
      storage: path.join(folder, "v3"),
      publicUrl: url,
      openIdPort: kept?.openIdPort,
      variables: { ...options.variables, SANDBOX_MODE: mode === "sandbox" ? "1" : "0" },
      onLog: options.onLog,
    });
    try {
      const paypal = await PayPal.start(
        install.network,
        install.clock,
        mode === "sandbox" ? "sandbox" : "live",
      );
      return new World(folder, mode, install, paypal, kept?.snapshot);
    } catch (error) {
      await install.stop();
      throw error;
    }
  }

  /** Removes only what the kit put there. */
  static async erase(folder: string): Promise<void> {
    for (const name of [KEPT_FILE, "v3"])
      await rm(path.join(folder, name), { recursive: true, force: true });
  }

  private constructor(
    folder: string,
    mode: Mode,
    install: Install,
    paypal: PayPal,
    snapshot?: Snapshot,
  ) {
    const { network, clock, url } = install;
    const store = () =>
      new BtcPay(network, clock, {
        url: "",
        wallet: walletOn(mode === "sandbox" ? "regtest" : "mainnet"),
      });
    this.#folder = folder;
    this.mode = mode;
    this.install = install;
    this.paypal = paypal;
    this.stores = { main: store(), tidewater: store() };
    this.journal = new Journal(clock, this.memory);
    for (const chat of Object.values(install.chats)) {
      chat.onPost = ({ text }) => {
        this.journal.hear(chat.name, text);
      };
    }
    this.wasKept = snapshot !== undefined;
    if (snapshot) restoreSnapshot(snapshot, this.#anchors());
    // After that, since the port may be another one this time.
    for (const name of STORES) this.stores[name].url = `${url}/dev/btcpay/${name}`;
    paypal.payerPage = (id) => `${url}/dev/paypal/${id}`;
  }

  get now(): number {
    return this.install.clock.now().getTime();
  }

  invoices(): { from: StoreName; invoice: Invoice }[] {
    return STORES.flatMap((from) =>
      [...this.stores[from].api.invoices.values()].map((invoice) => ({ from, invoice })),
    );
  }

  /** The master key's client for each brand, by its id. */
  async brands(): Promise<[number, Api][]> {
    const { master } = this.install;
    const brands = await master.list<{ id: number }>(`${ADMIN}/brands`);
    return brands.map(({ id }) => [id, master.with({ "x-brand-id": String(id) })]);
  }

  save(): void {
    const openIdPort = Number(new URL(this.install.openId.issuer).port);
    const kept: Kept = { mode: this.mode, openIdPort, snapshot: takeSnapshot(this.#anchors()) };
    const file = path.join(this.#folder, KEPT_FILE);
    writeFileSync(`${file}.partial`, serialize(kept), { mode: 0o600 });
    renameSync(`${file}.partial`, file);
  }

  #anchors(): Anchors {
    const { paypal, memory } = this;
    const { commerce, directory, disputes, subscriptions } = paypal.api;
    const anchors: Anchors = {
      clock: this.install.clock,
      memory,
      paypal,
      api: paypal.api,
      commerce,
      directory,
      disputes,
      subscriptions,
    };
    for (const name of STORES) {
      anchors[name] = this.stores[name];
      anchors[`${name}.api`] = this.stores[name].api;
    }
    return anchors;
  }
}
