export * from "../../../devkit/simulators/paypal/plan.ts";
