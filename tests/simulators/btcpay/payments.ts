export * from "../../../devkit/simulators/btcpay/payments.ts";
