export * from "../../devkit/client/browser.ts";
