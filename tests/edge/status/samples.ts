import type { Samples } from "../samples.ts";

export default {
  publicPaths: [
    "/api/v1/status",
    "/health",
    "/openapi.json",
    "/openapi-app.json",
    "/ready",
    "/reference",
  ],
} satisfies Samples;
