export * from "../../devkit/worker/project.ts";
