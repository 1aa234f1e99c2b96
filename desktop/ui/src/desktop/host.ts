/** The console in the desktop app. The Rust side makes every request, and holds the session. */

import { Channel } from "@tauri-apps/api/core";

import type { Host } from "../host/host.ts";
import { desktopApp } from "./app.svelte.ts";
import AuditPanel from "./AuditPanel.svelte";
import { command } from "./commands.ts";
import Frame from "./Frame.svelte";
import ServerSwitcher from "./ServerSwitcher.svelte";
import WitnessBanner from "./WitnessBanner.svelte";

export const desktopHost: Host = {
  request: async (request) => command("request", { server: desktopApp.server, request }),

  async signIn(provider, _returnTo, signal) {
    const cancel = () => void command("cancel_sign_in", {});
    signal.addEventListener("abort", cancel);
    try {
      await command("sign_in", { server: desktopApp.server, provider });
    } finally {
      signal.removeEventListener("abort", cancel);
    }
  },

  async signOut() {
    await command("sign_out", { server: desktopApp.server });
  },

  saveExport: async (request) => command("save_export", { server: desktopApp.server, request }),

  saveText: (fileName, text) => command("save_text", { fileName, text }),

  // The Rust side closes the socket when the page listens anew, and at sign-out.
  async listen(brandId, onCounts) {
    await command("listen", {
      server: desktopApp.server,
      brandId,
      onCounts: new Channel(onCounts),
    });
  },

  parts: { Frame, Server: ServerSwitcher, Banner: WitnessBanner, AuditPanel },
};
