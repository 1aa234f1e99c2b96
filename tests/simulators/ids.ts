export * from "../../devkit/simulators/ids.ts";
