export * from "../../devkit/client/types.ts";
