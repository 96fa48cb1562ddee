// Loads the program and starts the page.
/* global byId, single, compile, Guest, Workers, shell, send, listenToUser, listenToHost */

/** Roughly the size of throughput.wasm. A compressed response does not state it. */
const wasmBytes = 14.2e6;

/** @param {string} reason */
function fail(reason) {
  const advice = location.protocol === "file:" ? "From a folder, use the single-file build, throughput.html."
    : origin === "null" ? "In a sandbox, the server must send Access-Control-Allow-Origin; the single-file build needs no such help."
      : "Check the connection, and reload the page.";
  byId("loading-text").textContent = `The figure could not start: ${reason}. ${single ? "Try a newer browser." : advice}`;
  byId("loading-bar").hidden = true;
  Object.assign(document.documentElement.dataset, { state: "error", failed: "true" });
}

function followAddress() {
  const start = /** @type {HTMLMetaElement} */ (document.querySelector('[name="throughput-start"]')).content;
  const follow = () => {
    const hash = typeof history.state === "string" ? history.state : location.hash.slice(1);
    send({ type: "address", value: hash || start, name: start });
  };
  send({ type: "base", value: location.href.split("#")[0], name: parent === window ? "" : "framed" });
  window.addEventListener("hashchange", follow);
  follow();
}

function followMedia() {
  const [dark, coarse] = ["(prefers-color-scheme: dark)", "(pointer: coarse)"].map((query) => matchMedia(query));
  const tell = () => send({ type: "media", x: Number(dark.matches), y: Number(coarse.matches) });
  dark.onchange = coarse.onchange = tell;
  tell();
}

function followSize() {
  const layer = byId("layer");
  let last = "";
  const measure = () => {
    const box = layer.getBoundingClientRect();
    // A frame that is hidden has no size, but must still solve and print.
    const [width, height] = box.width > 0 ? [box.width, box.height] : [620, 400];
    if (last === (last = `${width} ${height} ${devicePixelRatio}`)) return;
    shell.guest.resize(width, height, devicePixelRatio);
    send({ type: "size", x: width, y: height, z: devicePixelRatio });
    queueMicrotask(measure); // the figure may have asked for another height
  };
  const watchRatio = () => matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
    measure();
    watchRatio();
  }, { once: true });
  watchRatio();
  // Waiting for a frame keeps a change of height from looping within the observer.
  new ResizeObserver(() => requestAnimationFrame(measure)).observe(layer);
  measure();
}

/** Starts Ebiten when the page first comes into sight. Until then, and if it fails, SVG paints. */
function paintWhenSeen() {
  const start = () => {
    if (shell.guest.run(shell.runEbiten, () => send({ type: "painter", value: "svg" }))) send({ type: "painter", value: "ebiten" });
  };
  if (parent === window) return start();
  return new Promise((resolve) => {
    const sight = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) {
        sight.disconnect();
        start();
      }
      resolve(undefined);
    });
    sight.observe(document.body);
    setTimeout(resolve, 300); // a hidden frame may hear nothing
  });
}

async function boot() {
  if (single) shell.source = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const bar = /** @type {HTMLProgressElement} */ (byId("loading-bar"));
  const module = await compile("throughput.wasm", (bytes) => (bar.value = Math.min(bytes / wasmBytes, 1)));
  const go = new Go();
  go.exit = () => fail("the program stopped");
  const instance = await WebAssembly.instantiate(module, go.importObject);
  shell.guest = new Guest(() => go.run(instance), byId("layer"));
  shell.workers = new Workers(shell.work, send);
  await paintWhenSeen();
  followMedia();
  followAddress();
  document.documentElement.dataset.started = "true";
  followSize();
  listenToUser();
  listenToHost();
}

boot().catch((error) => fail(error instanceof Error ? error.message : `${error}`));
