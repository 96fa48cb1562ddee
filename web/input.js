// Turns what the user does into events for the program.
/* global byId, field, send */
/* exported listenToUser */

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
const within = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

/**
 * @param {Event} event
 * @returns {{name?: string, index: number}} the part of the figure that it concerns
 */
function partOf(event) {
  const { part, job } = within(event, "[data-part]")?.dataset ?? {};
  return { name: part, index: Number(job ?? 0) };
}

function listenToPointer() {
  const layer = byId("layer");
  /** @type {number | null} */
  let held = null;
  /** @param {MouseEvent} event */
  const place = (event) => {
    const box = layer.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  };
  /**
   * @param {string} type
   * @returns {(event: PointerEvent) => void}
   */
  const end = (type) => (event) => {
    if (event.pointerId !== held) return;
    held = null;
    send({ type, ...place(event) });
  };
  layer.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary || within(event, "input, button")) return;
    // Text still being typed takes effect first.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    const part = within(event, "[data-part]");
    layer.setPointerCapture((held = event.pointerId));
    send({ type: "down", ...partOf(event), ...place(event) });
    if (part) event.preventDefault();
    part?.focus({ preventScroll: true, focusVisible: false });
  });
  layer.addEventListener("pointermove", (event) => {
    if (event.buttons === 0) end("drop")(event);
    else if (event.pointerId === held) send({ type: "move", ...place(event) });
  });
  layer.addEventListener("pointerup", end("up"));
  layer.addEventListener("pointercancel", end("cancel"));
  layer.addEventListener("lostpointercapture", (event) => event.target === layer && end("drop")(event));

  // An embed leaves the wheel to its host. The full page takes only a pinch, which
  // arrives as Ctrl and the wheel, and sideways movement.
  layer.addEventListener("wheel", (event) => {
    const pan = event.shiftKey ? event.deltaX || event.deltaY : Math.abs(event.deltaX) > Math.abs(event.deltaY) ? event.deltaX : 0;
    if (parent !== window || !(event.ctrlKey || pan)) return;
    event.preventDefault();
    const zoom = event.ctrlKey ? Math.exp(-Math.max(-30, Math.min(event.deltaY, 30)) / 100) : 1;
    send({ type: "wheel", x: place(event).x, y: zoom, z: pan });
  }, { passive: false });
  byId("stage").addEventListener("scroll", () => send({ type: "scroll", y: byId("stage").scrollTop }));
  byId("table").addEventListener("scroll", () => send({ type: "field", name: "table", value: `${byId("table").scrollTop}` }));
}

function listenToKeys() {
  document.addEventListener("keydown", (event) => {
    const input = within(event, "input, textarea");
    const typing = input instanceof HTMLInputElement && input.value !== input.defaultValue;
    if (event.altKey || within(event, "dialog") || typing) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const value = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.shiftKey ? "Shift+" : ""}${key}`;
    if (send({ type: "key", value, ...partOf(event) })) event.preventDefault();
  });
  document.addEventListener("keyup", (event) => event.key !== "Shift" && send({ type: "keyup" }));
  window.addEventListener("blur", () => send({ type: "keyup" }));
  document.addEventListener("focusin", (event) => send({ type: "focus", ...partOf(event) }));
}

function listenToControls() {
  document.addEventListener("click", (event) => {
    const button = within(event, "[data-act]");
    if (button && button.ariaDisabled !== "true") send({ type: "act", name: button.dataset.act, value: button.dataset.value });
    within(event, "[data-close]")?.closest("dialog")?.close();
  });
  for (const type of ["input", "change"]) {
    document.addEventListener(type, (event) => {
      const input = /** @type {HTMLInputElement | null} */ (within(event, "[data-field]"));
      if (!input || (input.type === "range") !== (type === "input")) return; // a slider acts as it moves, and text when it is finished
      const value = input.type === "checkbox" ? `${input.checked}` : input.value;
      send({ type: "field", name: input.dataset.field, index: Number(input.dataset.index ?? 0), value });
    });
  }
  byId("share").addEventListener("close", () => send({ type: "act", name: "closed", value: "share" }));

  // These are not forms, since a sandbox may forbid submitting one.
  const generate = () => {
    const inputs = [...byId("random").querySelectorAll("input")];
    if (inputs.every((input) => input.reportValidity())) send({ type: "field", name: "random", value: inputs.map((input) => input.valueAsNumber).join("\n") });
  };
  byId("generate").addEventListener("click", generate);
  byId("random").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !within(event, "input")) return;
    event.preventDefault();
    generate();
  });
}

function listenToImports() {
  /** @param {Blob | undefined} blob */
  const read = async (blob) => {
    if (!blob) return;
    const limit = 16 * 2 ** 20 + 1; // enough for the program to see that a file is too large
    const data = new Uint8Array(await blob.slice(0, limit).arrayBuffer());
    send({ type: "import", name: blob instanceof File ? blob.name : "", value: field("paste-p").value, data });
  };
  /**
   * Copied cells come as text and as a picture, so the text goes first.
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  const take = (event, data) => {
    const text = event.type === "drop" && data?.files.length ? "" : data?.getData("text/plain");
    const cell = within(event, "input[data-index]");
    if (cell && text && /\S\s*[\t\n]\s*\S/.test(text)) { // a number field would run the cells together
      event.preventDefault();
      send({ type: "cells", name: cell.dataset.field, index: Number(cell.dataset.index), value: text });
      return;
    }
    if (document.documentElement.dataset.embed || (text && within(event, "input, textarea"))) return;
    event.preventDefault();
    read(text ? new Blob([text]) : data?.files[0]);
  };
  byId("read").addEventListener("click", () => read(new Blob([field("paste").value])));
  byId("choose").addEventListener("click", () => field("file").click());
  field("file").addEventListener("change", () => read(field("file").files?.[0]).then(() => (field("file").value = "")));
  document.addEventListener("paste", (event) => take(event, event.clipboardData));
  document.addEventListener("drop", (event) => take(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => document.documentElement.dataset.embed || event.preventDefault());
}

function listenToUser() {
  listenToPointer();
  listenToKeys();
  listenToControls();
  listenToImports();
}
