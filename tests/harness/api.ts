export * from "../../devkit/client/api.ts";
