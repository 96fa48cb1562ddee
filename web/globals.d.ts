// What wasm_exec.js and the Go programs provide.

declare class Go {
  importObject: WebAssembly.Imports;
  exit(code: number): void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** An Event of wasm/page. */
interface PageEvent {
  type: string;
  name?: string;
  value?: string;
  index?: number;
  x?: number;
  y?: number;
  z?: number;
  data?: Uint8Array;
}

interface Task {
  kind: number;
  id: number;
  data: Uint8Array | null;
}

type Work = (task: Task | { hush: number }, reply: (event: PageEvent) => void) => void;

/** Set by wasm/worker. */
declare const work: Work;

interface Shell {
  // Set by wasm/main_js.go.
  handle(event: PageEvent): [used: boolean, effects: [name: string, ...args: unknown[]][]];
  work: Work;
  runEbiten(stopped: (reason: string) => void): void;
  // Set by boot.js.
  guest: Guest;
  workers: Workers;
  source: string;
}

interface Window {
  throughputShell: Shell;
}
