import type { Samples } from "../samples.ts";

export default {
  publicPaths: ["/api/v1/status", "/health", "/openapi.json", "/ready"],
} satisfies Samples;
