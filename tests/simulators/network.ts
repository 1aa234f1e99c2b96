export * from "../../devkit/simulators/network.ts";
