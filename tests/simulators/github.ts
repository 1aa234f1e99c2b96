export * from "../../devkit/simulators/github.ts";
