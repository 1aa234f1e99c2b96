/** What the page knows of the app around it. Changing the server loads the page afresh. */

import { Channel } from "@tauri-apps/api/core";

import { HOME } from "../shell/router.svelte.ts";
import { command, type Profile, type Profiles, type WitnessStatus } from "./commands.ts";

/** Not the console's own dialogs, because these also open before anyone is signed in. */
type OpenDialog = { name: "accept" } | { name: "file" } | { name: "trust"; key: string };

class DesktopApp {
  saved = $state.raw<Profiles>();
  witness = $state.raw<WitnessStatus>();
  hasKeyring = $state<boolean>();
  isPicking = $state(false);
  dialog = $state.raw<OpenDialog>();

  get chosen(): Profile | undefined {
    return this.saved?.profiles.find(({ address }) => address === this.saved?.chosen);
  }

  /** The address for commands. The console is shown only while there is one. */
  get server(): string {
    if (!this.chosen) throw new Error("No server is chosen.");
    return this.chosen.address;
  }

  async load(): Promise<void> {
    this.saved = await command("list_servers", {});
    this.witness = undefined;
    if (!this.chosen) return;
    const onStatus = new Channel<WitnessStatus>((status) => (this.witness = status));
    await command("watch_witness", { server: this.server, onStatus });
  }

  async checkKeyring(): Promise<void> {
    this.hasKeyring = await command("has_keyring", { server: this.server });
  }

  async add(name: string, address: string): Promise<void> {
    await command("add_server", { name, address });
    location.replace(HOME);
  }

  async choose(server: string): Promise<void> {
    await command("choose_server", { server });
    location.replace(HOME);
  }

  async remove(server: string): Promise<void> {
    await command("remove_server", { server });
    await this.load();
  }

  closeDialog = (): void => {
    this.dialog = undefined;
  };
}

export const desktopApp = new DesktopApp();
