import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

import consoleConfig from "../vite.config.ts";

/** A build of its own, so that a payer loads none of the console's code, and nothing under /admin. */
export default defineConfig({
  plugins: [svelte({ configFile: "../svelte.config.js" })],
  base: "/account/",
  build: {
    ...consoleConfig.build,
    assetsDir: "assets",
    outDir: "../dist/account",
    emptyOutDir: true,
  },
});
