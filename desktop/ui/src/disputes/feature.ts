import type { Feature } from "../shell/feature.ts";

export default {} satisfies Feature;
