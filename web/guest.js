// Ebiten is built to own a tab. This file makes it a guest in one box of a
// page. Each step leans on internal/ui/ui_js.go of Ebiten v2.10.6 and has a test
// in tests/guest.test.mjs: run those after changing Ebiten's version.
/* exported Guest */

class Guest {
  #box = { width: 0, height: 0, ratio: 0 };
  #dirty = false;
  /** @type {FrameRequestCallback | null} Ebiten's next frame, held until there is something to draw. */
  #frame = null;
  /** @type {WebGL2RenderingContext | null} */
  #gl = null;
  #stopped = false;
  /** @type {HTMLCanvasElement} */
  #canvas;

  /**
   * @param {() => void} runGo starts the program, in which Ebiten sets itself up at once
   * @param {HTMLElement} layer is where the canvas belongs
   */
  constructor(runGo, layer) {
    // It takes its size from the body. Giving it device pixels keeps lines sharp
    // at any zoom, which it would miss: it reads the pixel ratio only once.
    // At size 0 it draws nothing, which keeps it off a context that is lost.
    for (const [property, side] of /** @type {const} */ ([["clientWidth", "width"], ["clientHeight", "height"]])) {
      Object.defineProperty(document.body, property, { get: () => (this.#stopped || this.#gl?.isContextLost() ? 0 : this.#box[side]) });
    }
    // It polls gamepads, and panics where the host's policy forbids them.
    navigator.getGamepads = () => [];

    // It asks for frames for ever, through the function that it finds at its start.
    const real = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => {
      this.#frame = callback;
      if (this.#dirty) this.paint();
      return 0;
    };
    try {
      runGo();
    } finally {
      window.requestAnimationFrame = real;
    }

    // It appends its canvas to the body, where it would swallow every key, wheel and touch.
    this.#canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("body > canvas"));
    this.#canvas.inert = true;
    this.#canvas.removeAttribute("tabindex");
    layer.prepend(this.#canvas);
    this.#tidy();
  }

  /** It restyles the page, at its start and again when it runs. */
  #tidy() {
    document.documentElement.removeAttribute("style");
    document.body.removeAttribute("style");
  }

  /**
   * Starts painting, and reports whether that worked. It takes a WebGL context,
   * of which a browser has only about sixteen.
   * @param {(stopped: (reason: string) => void) => void} runEbiten
   * @param {() => void} onStop is called if Ebiten cannot go on later
   * @returns {boolean}
   */
  run(runEbiten, onStop) {
    const stop = () => {
      this.#stopped = true;
      this.#canvas.hidden = true;
      queueMicrotask(onStop);
    };
    // It reloads the page when the context is lost.
    window.addEventListener("webglcontextlost", (event) => {
      event.stopPropagation();
      stop();
    }, true);
    // Without WebGL 2 it returns an error, but then panics at the next resize.
    // So take the context first, with the attributes that it would ask for.
    this.#gl = this.#canvas.getContext("webgl2", { alpha: true, premultipliedAlpha: true, stencil: true });
    if (this.#gl) runEbiten(stop);
    else stop();
    this.#tidy();
    return !this.#stopped;
  }

  /**
   * @param {number} width in CSS pixels
   * @param {number} height
   * @param {number} ratio
   */
  resize(width, height, ratio) {
    const zoomed = ratio !== this.#box.ratio;
    this.#box = { width: Math.floor(width * ratio), height: Math.floor(height * ratio), ratio };
    this.#canvas.style.width = `${this.#box.width / ratio}px`;
    this.#canvas.style.height = `${this.#box.height / ratio}px`;
    // It looks at the size only when the canvas or the window is resized.
    if (zoomed) window.dispatchEvent(new Event("resize"));
  }

  /** Lets Ebiten run one frame. */
  paint() {
    this.#dirty = true;
    requestAnimationFrame((time) => {
      const frame = this.#frame;
      if (!frame || !this.#dirty || this.#stopped) return;
      this.#frame = null;
      this.#dirty = false;
      frame(time);
    });
  }
}
