// Fetches the site's files, or finds them inside a single-file build.
/* exported byId, single, compile, assetBytes */

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Whether this page is a single-file build. */
const single = document.getElementById("throughput.wasm") !== null;

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function asset(name) {
  if (!single) {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response;
  }
  const text = byId(name).textContent ?? "";
  if (!name.endsWith(".wasm")) return new Response(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/**
 * @param {string} name
 * @param {boolean} [gzipped]
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function assetBytes(name, gzipped) {
  const { body } = await asset(name);
  return new Uint8Array(await new Response(gzipped ? body?.pipeThrough(new CompressionStream("gzip")) : body).arrayBuffer());
}

/**
 * Compiles a module as it arrives, whatever type its server claims for it.
 * @param {string} name
 * @param {(bytes: number) => void} [progress]
 * @returns {Promise<WebAssembly.Module>}
 */
async function compile(name, progress) {
  let bytes = 0;
  const counter = new TransformStream({
    transform(chunk, out) {
      progress?.((bytes += chunk.length));
      out.enqueue(chunk);
    },
  });
  const body = (await asset(name)).body?.pipeThrough(counter);
  return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
}
