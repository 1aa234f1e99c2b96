import type { Provider } from "../connections/provider.ts";
import ConnectPayPalDialog from "./ConnectPayPalDialog.svelte";
import MapPlanButton from "./MapPlanButton.svelte";
import PayPalFacts from "./PayPalFacts.svelte";
import PayPalPlans from "./PayPalPlans.svelte";
import ReconnectPayPalDialog from "./ReconnectPayPalDialog.svelte";

export default {
  name: "PayPal",
  connect: { action: "provider.connect_paypal", dialog: ConnectPayPalDialog },
  ReconnectDialog: ReconnectPayPalDialog,
  ConnectionFacts: PayPalFacts,
  PlanSection: PayPalPlans,
  MapPlanButton,
} satisfies Provider<"paypal">;
