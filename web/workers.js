// Runs tasks in Web Workers, or in slices on this thread where those are forbidden.
/* global assetBytes */
/* exported Workers */

/** The script of a worker, which runs after wasm_exec.js. */
function workerMain() {
  /** @type {Promise<void> | undefined} */
  let ready;
  self.onmessage = async ({ data }) => {
    if (data.wasm) {
      const go = new Go();
      go.exit = () => self.postMessage({ type: "crashed" });
      ready = WebAssembly.compile(data.wasm).then(async (module) => {
        go.run(await WebAssembly.instantiate(module, go.importObject));
      });
      ready.then(() => self.postMessage({ type: "ready" }), () => self.postMessage({ type: "forbidden" }));
    } else {
      await ready;
      work(data, (event) => self.postMessage(event));
    }
  };
}

class Workers {
  /** @type {(Promise<Worker | null> | undefined)[]} One for the optimum, so that nothing delays it, and one for the rest. */
  #workers = [];
  /** @type {(Worker | undefined)[]} */
  #ready = [];
  /** @type {Promise<[Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>]> | undefined} */
  #files;
  /** @type {Map<number, number>} The latest task of each kind. */
  #latest = new Map();
  #here;
  #send;

  /**
   * @param {Work} here runs a task on this thread
   * @param {(event: PageEvent) => void} send
   */
  constructor(here, send) {
    this.#here = here;
    this.#send = send;
  }

  /**
   * Starts a worker ahead of need.
   * @param {number} lane
   * @returns {Promise<Worker | null>}
   */
  start(lane) {
    return (this.#workers[lane] ??= this.#spawn(lane).catch(() => null));
  }

  /**
   * @param {number} lane
   * @returns {Promise<Worker | null>}
   */
  async #spawn(lane) {
    this.#files ??= Promise.all([assetBytes("wasm_exec.js"), assetBytes("worker.wasm")]);
    const [glue, wasm] = await this.#files;
    // A sandbox or a file: address may start a worker from a blob, but not from a file.
    const worker = new Worker(URL.createObjectURL(new Blob([glue, `\n(${workerMain})();`], { type: "text/javascript" })));
    worker.postMessage({ wasm });
    return new Promise((resolve) => {
      const lose = () => {
        worker.terminate();
        this.#workers[lane] = this.#ready[lane] = undefined;
        for (const [kind, id] of this.#latest) if (Math.min(kind, 1) === lane) this.#send({ type: "lost", index: id });
      };
      worker.onerror = () => resolve(null);
      worker.onmessage = ({ data }) => {
        if (data.type === "forbidden") resolve(null);
        else if (data.type === "crashed") lose();
        else if (data.type !== "ready") this.#send(data);
        else {
          worker.onerror = lose;
          resolve((this.#ready[lane] = worker));
        }
      };
    });
  }

  /** @param {number} hush is how many milliseconds all work but the optimum should rest */
  hush(hush) {
    this.#ready[1]?.postMessage({ hush });
    this.#here({ hush }, this.#send);
  }

  /** @param {Task} task replaces any earlier task of its kind */
  async run(task) {
    const lane = Math.min(task.kind, 1);
    this.#latest.set(task.kind, task.id);
    const worker = this.#ready[lane] ?? (await this.start(lane)); // even a settled promise would wait out the render
    if (this.#latest.get(task.kind) !== task.id) return;
    if (worker) worker.postMessage(task);
    else this.#here(task, (event) => queueMicrotask(() => this.#send(event)));
  }
}
