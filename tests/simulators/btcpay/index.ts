export * from "../../../devkit/simulators/btcpay/index.ts";
