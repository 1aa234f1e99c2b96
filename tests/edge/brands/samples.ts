import { unique } from "../../harness/game.ts";
import { named, plain } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "brand.create": named,
    "brand.edit": () => ({ body: { name: unique() } }),
    "global_settings.edit": () => ({ body: { config: { maintenance_message: unique() } } }),
    "settings.import": () => ({ body: { config: { frontend_config: { title: unique() } } } }),
    "allowed_provider.switch": () => ({ path: { provider: "paypal" }, body: { enabled: true } }),
    "allowed_provider.inherit": plain,
    "settings.edit": () => ({ body: { config: { region_policy: { transfer_minutes: 600 } } } }),
  },
  standing: { brand: () => "1" },
  publicPaths: ["/api/v1/public/config"],
} satisfies Samples;
