export * from "../../../devkit/simulators/openid/accounts.ts";
