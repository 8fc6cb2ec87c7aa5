/** Hosts the search's translated loops for Python. The engine's `wasm.hosts.Host` says what a host does. */
import { gunzip } from "./gzip.js";

const PAGE_BYTES = 65536;

/**
 * @param {ArrayBuffer} packed The module, gzipped.
 * @returns The host, with the manifest that tells Python how to lay its data out.
 */
export async function startSearch(packed) {
  const { module, instance } = await WebAssembly.instantiate(await gunzip(packed));
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
  return {
    manifest: new TextDecoder().decode(WebAssembly.Module.customSections(module, "manifest")[0]),
    run: instance.exports.run,

    /** @param {import("pyodide/ffi").PyBuffer} image */
    load(image) {
      const view = image.getBuffer("u8");
      try {
        memory.grow(Math.max(0, Math.ceil((view.nbytes - memory.buffer.byteLength) / PAGE_BYTES)));
        new Uint8Array(memory.buffer).set(/** @type {Uint8Array} */ (view.data));
      } finally {
        view.release();
      }
    },

    /**
     * @param {number} address
     * @param {number} size
     */
    read: (address, size) => new Uint8Array(memory.buffer, address, size),
  };
}
