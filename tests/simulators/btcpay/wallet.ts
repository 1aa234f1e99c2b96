export * from "../../../devkit/simulators/btcpay/wallet.ts";
