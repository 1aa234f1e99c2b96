/** Finds the wasm's memory, which the bundle keeps to itself. Imported before the bundle. */

interface Instance {
  exports: { memory?: { buffer: ArrayBuffer } };
}

const { WebAssembly } = globalThis as unknown as {
  WebAssembly: { Instance: new (...args: unknown[]) => Instance };
};
let latest: Instance | undefined;

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct: (target, args: unknown[]) => (latest = new target(...args)),
});

/** Wasm memory never shrinks, so this is also the most that the instance has needed. */
export function wasmMemoryBytes(): number {
  const memory = latest?.exports.memory;
  if (!memory) throw new Error("The bundle has made no wasm instance with a memory");
  return memory.buffer.byteLength;
}
