import assert from "node:assert/strict";

import { expectError } from "../../harness/api.ts";
import type { Samples } from "../samples.ts";
import { PIXEL } from "./pixel.ts";

export default {
  requests: { "image.upload": () => ({ file: PIXEL }) },
  callbacks: {
    "image.upload": {
      expectTooDeep: (answer) => {
        assert.match(expectError(answer, 400, "bad_request").message, /must be a PNG/);
      },
    },
  },
} satisfies Samples;
