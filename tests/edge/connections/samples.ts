import { BtcPay } from "../../simulators/btcpay/index.ts";
import { hexId } from "../../simulators/ids.ts";
import { reason } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const onNewStore =
  (body: (store: BtcPay) => object): MakeSample =>
  async (stage) => {
    const { network, clock } = stage.office.bursar;
    const store = new BtcPay(network, clock, { url: `https://${hexId(8)}.example.com` });
    const connection = { ...store.connection, webhook_secret: undefined };
    return {
      path: { provider: await stage.create("providers/btcpay", connection) },
      body: body(store),
    };
  };

export default {
  requests: {
    "provider.reconnect": onNewStore(({ apiKey }) => ({ api_key: apiKey })),
    "provider.rotate_secret": onNewStore(() => ({})),
    "provider.disconnect": onNewStore(() => ({ reason })),
  },
} satisfies Samples;
