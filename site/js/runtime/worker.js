/** Starts Python from the parts that the page hands over, then answers calls one at a time. */
import { loadPyodide } from "pyodide";
// @ts-expect-error Emscripten's output comes without types.
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { gunzip, gunzipStream, release } from "./gzip.js";
import { startSearch } from "./search.js";

/** @typedef {Omit<import("./parts.js").Parts, "workerUrl">} Parts */

const INDEX = "embedded://runtime/";

/** @type {(method: string, json: string) => import("pyodide/ffi").PyBuffer} */
let handle;

self.onmessage = async ({ data: { id, parts, method, json } }) => {
  try {
    if (parts) {
      handle = await start(parts);
      answer({ id });
    } else {
      answer({ id, begun: true });
      answer({ id, result: textOf(handle(method, json)) });
    }
  } catch (error) {
    const { name, type, message } = /** @type {{name?: string, type?: string, message?: string}} */ (error);
    // WebAssembly memory never shrinks, so an engine that ran out of it is better replaced.
    const survived = !parts && name === "PythonError" && type !== "MemoryError";
    answer({ id, error: message ?? String(error), fatal: !survived });
  }
};

/** @param {import("pyodide/ffi").PyBuffer} bytes */
function textOf(bytes) {
  const view = bytes.getBuffer("u8");
  try {
    return new TextDecoder().decode(/** @type {Uint8Array} */ (view.data));
  } finally {
    view.release();
    bytes.destroy();
  }
}

/** @param {import("./engine.js").Answer} message */
function answer(message) {
  self.postMessage(message);
}

/** @param {Parts} parts */
async function start(parts) {
  const [pyodide, libraries, engine, search] = await Promise.all([
    Promise.race([failedInstantiation(), startPython(parts)]),
    gunzip(parts.libraries),
    gunzip(parts.engine),
    startSearch(parts.search),
  ]);
  for (const packed of Object.values(parts)) release(packed);
  for (const [name, zip] of Object.entries({ libraries, engine })) {
    pyodide.FS.writeFile(`/lib/${name}.zip`, zip, { canOwn: true });
    pyodide.pyimport("sys").path.append(`/lib/${name}.zip`);
  }
  const browser = pyodide.pyimport("jadwarna.browser");
  browser.use_translated_search(search);
  return browser.handle;
}

/** @param {Parts} parts */
async function startPython(parts) {
  const wasm = new Response(gunzipStream(parts.wasm), { headers: { "Content-Type": "application/wasm" } });
  const stdlib = gunzip(parts.stdlib).then((bytes) => bytes.buffer);
  const files = new Map([
    [`${INDEX}pyodide.asm.wasm`, wasm],
    [`${INDEX}python_stdlib.zip`, Object.assign(new Response(), { arrayBuffer: () => stdlib })],
  ]);
  const networkFetch = self.fetch;
  self.fetch = async (url) => files.get(String(url)) ?? Response.error();
  try {
    return await loadPyodide({
      indexURL: INDEX,
      createPyodideModule,
      lockFileContents: JSON.stringify({ info, packages: {} }),
    });
  } finally {
    self.fetch = networkFetch;
    // Pyodide has made its own copy.
    release(await stdlib);
  }
}

/**
 * Pyodide only logs this failure, and then waits for ever.
 * @returns {Promise<never>}
 */
function failedInstantiation() {
  const instantiate = WebAssembly.instantiateStreaming;
  return new Promise((_resolve, reject) => {
    WebAssembly.instantiateStreaming = (source, imports) => {
      const instance = instantiate(source, imports);
      instance.catch(reject);
      return instance;
    };
  });
}
