export * from "../../../devkit/simulators/paypal/commerce.ts";
