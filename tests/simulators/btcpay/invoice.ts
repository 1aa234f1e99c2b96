export * from "../../../devkit/simulators/btcpay/invoice.ts";
