export * from "../../devkit/simulators/clock.ts";
