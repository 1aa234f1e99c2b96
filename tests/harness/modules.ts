/** The modules that workerd is given in tests: the host, and copies of the bundle in its wrapper. */

import { readFileSync } from "node:fs";
import path from "node:path";

import { build } from "esbuild";
import type { V4ModuleDefinition } from "miniflare";

import { BUNDLE_FOLDER, bundleModules, config } from "./project.ts";

/** How many tests one process can serve. A copy's memory is never freed. */
export const COPIES = 32;

/** These patch globals, so all copies share them. Inlined, they would run after the bundle. */
const SHARED = ["clock", "memory"];

export const wrapperOf = (copy: number) => `./wrapper-${copy}.js`;

/** The first is the entry. A module is evaluated once for each name that it has. */
export async function readModules(): Promise<V4ModuleDefinition[]> {
  const wasm = bundleModules().filter(({ type }) => type === "CompiledWasm");
  const bundle = readFileSync(config.main, "utf8");
  const wrapper = await compile("entry");
  const modules = [];
  for (const name of ["host", ...SHARED]) modules.push(script(`${name}.js`, await compile(name)));
  for (let copy = 0; copy < COPIES; copy += 1) {
    const name = `./bundle-${copy}.js`;
    modules.push(
      script(name, bundle),
      script(wrapperOf(copy), wrapper.replaceAll("#bundle", name)),
    );
  }
  return [...modules, ...wasm];
}

function script(name: string, contents: string): V4ModuleDefinition {
  return { type: "ESModule", path: path.join(BUNDLE_FOLDER, name), contents };
}

async function compile(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path.join(import.meta.dirname, "wrapper", `${name}.ts`)],
    bundle: true,
    format: "esm",
    write: false,
    external: ["#bundle", "cloudflare:workers"],
    plugins: [
      {
        name: "leave the shared modules out",
        setup(esbuild) {
          for (const shared of SHARED) {
            const filter = new RegExp(`^\\./${shared}\\.ts$`);
            esbuild.onResolve({ filter }, () => ({ path: `./${shared}.js`, external: true }));
          }
        },
      },
    ],
  });
  return outputFiles.map(({ text }) => text).join("");
}
