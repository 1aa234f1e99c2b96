export * from "../../devkit/client/shop.ts";
