export * from "../../../devkit/simulators/paypal/rest-api.ts";
