export * from "../../../devkit/simulators/paypal/events.ts";
