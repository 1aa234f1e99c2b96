import { must } from "../../harness/selling.ts";
import { ADMIN } from "../../harness/shop.ts";
import { hexId } from "../../simulators/ids.ts";
import { APP_URL, plain } from "../access/props.ts";
import type { Samples } from "../samples.ts";

const newEndpoint = { url: `${APP_URL}/hooks`, types: ["payment.changed"] };

export default {
  requests: {
    "endpoint.create": () => ({ body: newEndpoint }),
    "endpoint.edit": () => ({ body: { description: hexId(8) } }),
    "endpoint.rotate_secret": plain,
    "endpoint.test": plain,
    "endpoint.remove": async (stage) => ({
      path: { endpoint: await stage.create("endpoints", newEndpoint) },
    }),
    "endpoint.resend": plain,
    "endpoint.resend_since": ({ office }) => ({ body: { since: office.bursar.clock.now() } }),
  },
  standing: {
    endpoint: ({ endpoint }) => endpoint,
    message: async ({ office, endpoint }) => {
      const path = `${ADMIN}/endpoints/${endpoint}/messages`;
      return must((await office.master.list<{ message: { id: string } }>(path)).at(-1)).message.id;
    },
  },
} satisfies Samples;
