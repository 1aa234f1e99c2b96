export * from "../../devkit/simulators/wire.ts";
