// Carries events to the Go program (wasm/page) and does what it answers.
/* global byId, single, assetBytes, morph, download, rasterise, copyFrom */
/* exported shell, send, field */

/** @type {Shell} The program adds its functions to this. */
const shell = (window.throughputShell = /** @type {Shell} */ ({}));

/**
 * @param {string} id
 * @returns {HTMLInputElement}
 */
const field = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @type {Map<string, number>} */
const timers = new Map();

/**
 * @param {string} name replaces any pending timer of that name
 * @param {number} ms
 * @param {() => void} f
 */
function later(name, ms, f) {
  clearTimeout(timers.get(name));
  timers.set(name, window.setTimeout(f, ms));
}

/** @param {string} value */
const failed = (value) => send({ type: "failed", value });

/** @type {Record<string, (...args: any[]) => unknown>} */
const effects = {
  html: (id, html) => morph(byId(id), html),
  attr: (id, name, value) => (value ? byId(id).setAttribute(name, value) : byId(id).removeAttribute(name)),
  value: (id, text) => (field(id).value = text),
  paint: () => shell.guest.paint(),
  scroll: (y) => queueMicrotask(() => (byId("stage").scrollTop = y)), // once the stage has its new extent
  after: (ms, name) => later(name, ms, () => send({ type: "timer", name })),
  work: (kind, id, data) => shell.workers.run({ kind, id, data }),
  hush: (ms) => shell.workers.hush(ms),
  warm: () => shell.workers.start(0),
  post: (json) => parent.postMessage(JSON.parse(json), "*"),
  open: (id) => /** @type {HTMLDialogElement} */ (byId(id)).showModal(),
  close: (id) => /** @type {HTMLDialogElement} */ (byId(id)).close(),

  /** With no selector, rescues a focus whose element has gone. */
  focus(selector) {
    const lost = document.activeElement === document.body;
    const target = document.querySelector(selector || (lost ? '[data-act="undo"]' : ":focus"));
    if (target instanceof HTMLElement) target.focus({ preventScroll: !selector });
  },

  /** Scrolls a strip of buttons, and nothing else, to the pressed one. */
  centre(id) {
    const strip = byId(id);
    const pressed = /** @type {HTMLElement} */ (strip.querySelector('[aria-pressed="true"]'));
    queueMicrotask(() => (strip.scrollLeft = pressed.offsetLeft - (strip.clientWidth - pressed.offsetWidth) / 2));
  },

  /** What is too long for the address goes in the history entry, which a reload keeps. */
  address(fragment, overflow, push) {
    const url = `${location.href.split("#")[0]}#${fragment}`;
    window.onbeforeunload = overflow && parent === window ? (event) => event.preventDefault() : null;
    clearTimeout(timers.get("address"));
    try {
      history[push ? "pushState" : "replaceState"](overflow, "", url);
    } catch {
      // Too many changes in a short time, or an address that cannot change.
    }
    if (location.href !== url && location.protocol !== "about:") later("address", 1000, () => effects.address(fragment, overflow, push));
  },

  download: (name, type, text) => download(name, new Blob([text], { type })),
  png: (name, svg) => rasterise(svg).then((blob) => {
    /** @type {HTMLImageElement} */ (byId("share-image")).src = URL.createObjectURL(blob);
    download(name, blob);
  }, () => failed("This browser could not make the picture. Save it as SVG.")),
  copy: (id) => copyFrom(field(id)).then(
    () => send({ type: "act", name: "copied" }),
    () => failed("The clipboard is blocked here. The text is selected: copy it with the keyboard or the menu."),
  ),
  async collect(name) {
    try {
      const data = await (single ? new TextEncoder().encode(shell.source) : assetBytes(name, name.endsWith(".wasm")));
      send({ type: "asset", name: single ? "single" : name, data });
    } catch (error) {
      failed(`The single file cannot be made: ${error}.`);
    }
  },
};

/** @type {PageEvent[] | null} Events caused by effects wait until those are done. */
let backlog = null;

/**
 * @param {PageEvent} event
 * @returns {boolean} whether the program used it
 */
function send(event) {
  if (backlog) {
    backlog.push(event);
    return false;
  }
  const [used, calls] = shell.handle(event);
  /** @type {PageEvent[]} */
  const caused = (backlog = []);
  try {
    for (const [name, ...args] of calls) effects[name](...args);
  } finally {
    backlog = null;
  }
  caused.forEach(send);
  return used;
}
