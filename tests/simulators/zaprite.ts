export * from "../../devkit/simulators/zaprite.ts";
