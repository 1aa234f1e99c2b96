export * from "../../../devkit/simulators/paypal/certificate.ts";
