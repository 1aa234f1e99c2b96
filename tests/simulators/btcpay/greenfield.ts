export * from "../../../devkit/simulators/btcpay/greenfield.ts";
