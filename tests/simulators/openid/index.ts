export * from "../../../devkit/simulators/openid/index.ts";
