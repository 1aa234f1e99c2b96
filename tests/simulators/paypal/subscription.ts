export * from "../../../devkit/simulators/paypal/subscription.ts";
