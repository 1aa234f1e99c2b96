import type { Samples } from "../samples.ts";

export default {
  requests: { "auth.issue_link": () => ({ body: { email: "owner@example.com" } }) },
  withoutSignIn: ["auth.issue_link"],
} satisfies Samples;
