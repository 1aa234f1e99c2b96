import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [svelte()],
  build: {
    rolldownOptions: { checks: { bundlerTimings: false } },
    assetsDir: "admin/assets",
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    // The desktop app runs on the system's WebKit, which can be a few years old.
    target: ["chrome111", "firefox115", "safari16.4"],
  },
});
