import type { Samples } from "../samples.ts";
import { PIXEL } from "./pixel.ts";

export default { requests: { "image.upload": () => ({ file: PIXEL }) } } satisfies Samples;
