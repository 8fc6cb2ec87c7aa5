/**
 * Gets the runtime's parts once for all engines: from the page itself in the single file, else from the host.
 * Workers are handed them and fetch nothing, so an open tab outlives both the network and an update.
 */
import { fromBase64, toBase64 } from "./base64.js";
import { gunzip } from "./gzip.js";
import { Watchdog } from "./watchdog.js";

/**
 * @typedef {object} Parts
 * @property {string} workerUrl
 * @property {ArrayBuffer} wasm Still gzipped, as are the rest.
 * @property {ArrayBuffer} stdlib A zip of bytecode, as are the next two.
 * @property {ArrayBuffer} libraries
 * @property {ArrayBuffer} engine
 * @property {ArrayBuffer} search The search's loops, as WebAssembly.
 * @typedef {(fraction: number) => void} OnProgress
 */

const SECONDS_WITHOUT_A_BYTE = 60;

/** @type {Promise<Parts> | undefined} */
let loading;

/** @param {OnProgress} [onProgress] Heard only by the caller that starts the download. */
export function loadParts(onProgress) {
  loading ??= load(onProgress).catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/**
 * @param {OnProgress} [onProgress]
 * @returns {Promise<Parts>}
 */
async function load(onProgress) {
  const tags = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("script[data-part]"))];
  const total = tags.reduce((sum, tag) => sum + Number(tag.dataset.size), 0);
  const stalled = new AbortController();
  const watchdog = new Watchdog(() => stalled.abort(new Error("The download stalled.")));
  let received = 0;

  /** @param {number} bytes */
  function count(bytes) {
    watchdog.allow(SECONDS_WITHOUT_A_BYTE);
    received += bytes;
    onProgress?.(Math.min(1, received / total));
  }

  /** @param {string} name */
  async function part(name) {
    const tag = tags.find((candidate) => candidate.dataset.part === name);
    if (!tag) throw new Error(`The part "${name}" is missing.`);
    const { path } = tag.dataset;
    if (!path) {
      // A task for each part, so that the page can answer in between.
      await new Promise((resolve) => setTimeout(resolve));
      return whole(tag, fromBase64(tag.textContent ?? "").buffer);
    }
    const get = async (/** @type {RequestCache} */ cache) =>
      whole(tag, await download(path, { cache, signal: stalled.signal }, count));
    // The second try mends a dropped connection, and a damaged copy in the browser's cache.
    return get("default").catch(() => get("reload"));
  }

  try {
    count(0);
    const [worker, wasm, stdlib, libraries, engine, search] = await Promise.all([
      part("worker"),
      part("wasm"),
      part("stdlib"),
      part("libraries"),
      part("engine"),
      part("search"),
    ]);
    for (const tag of tags) tag.remove();
    onProgress?.(1);
    return { workerUrl: dataUrl(await gunzip(worker)), wasm, stdlib, libraries, engine, search };
  } finally {
    stalled.abort();
    watchdog.rest();
  }
}

/**
 * @param {string} path
 * @param {RequestInit} options
 * @param {(bytes: number) => void} count
 */
async function download(path, options, count) {
  const response = await fetch(path, options);
  if (!response.ok || !response.body) throw new Error(`${path}: HTTP ${response.status}`);
  const reader = response.body.getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    count(next.value.length);
  }
  return new Blob(chunks).arrayBuffer();
}

/**
 * @param {HTMLElement} tag
 * @param {ArrayBuffer} packed
 */
function whole({ dataset }, packed) {
  if (packed.byteLength === Number(dataset.size)) return packed;
  throw new Error(`The part "${dataset.part}" is incomplete.`);
}

/**
 * Only a data: URL starts a module worker from file:// in Chromium. It also makes the worker inherit
 * the page's Content-Security-Policy, which one loaded from the host would take from response headers.
 * @param {Uint8Array} source
 */
function dataUrl(source) {
  return `data:text/javascript;base64,${toBase64(source)}`;
}
