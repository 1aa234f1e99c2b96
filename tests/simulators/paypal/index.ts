export * from "../../../devkit/simulators/paypal/index.ts";
