import type { Provider } from "../connections/provider.ts";
import ConnectZapriteDialog from "./ConnectZapriteDialog.svelte";
import ReconnectZapriteDialog from "./ReconnectZapriteDialog.svelte";

export default {
  name: "Zaprite",
  connect: { action: "provider.connect_zaprite", dialog: ConnectZapriteDialog },
  ReconnectDialog: ReconnectZapriteDialog,
} satisfies Provider<"zaprite">;
