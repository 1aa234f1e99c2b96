export * from "../../../devkit/simulators/paypal/payment.ts";
