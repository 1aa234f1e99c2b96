import { expectStatus } from "../../harness/api.ts";
import { Endpoint } from "../../harness/shop.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "provider.connect_zaprite": ({ zaprite }) => ({ body: zaprite.connection }),
  },
  publicPaths: ["/webhooks/zaprite/{connection}"],
  callbacks: {
    "webhook.receive_zaprite": {
      url: async ({ office, zaprite }) =>
        (await Endpoint.connect<object>(office, "zaprite", zaprite)).path,
      expectTooDeep: (answer) => expectStatus(answer, 200),
    },
  },
} satisfies Samples;
