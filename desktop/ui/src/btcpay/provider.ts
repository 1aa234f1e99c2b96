import type { Provider } from "../connections/provider.ts";
import AuthorizeBtcPayDialog from "./AuthorizeBtcPayDialog.svelte";
import BtcPayFacts from "./BtcPayFacts.svelte";
import ReconnectBtcPayDialog from "./ReconnectBtcPayDialog.svelte";
import RotateSecretButton from "./RotateSecretButton.svelte";

export default {
  name: "BTCPay",
  connect: { action: "provider.authorize_btcpay", dialog: AuthorizeBtcPayDialog },
  ReconnectDialog: ReconnectBtcPayDialog,
  ConnectionFacts: BtcPayFacts,
  ConnectionActions: RotateSecretButton,
  refundLink: {
    explanation: "BTCPay makes a link with which the payer claims the money.",
    nextStep: "Then approve the payout in BTCPay.",
  },
} satisfies Provider<"btcpay">;
