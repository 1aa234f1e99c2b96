import type { Samples } from "../samples.ts";

export default { withoutSignIn: ["auth.issue_link"] } satisfies Samples;
