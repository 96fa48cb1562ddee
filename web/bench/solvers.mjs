// Measures Solve, the cell-by-cell program and HiGHS side by side. docs/performance.md has the method.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import loadHighs from "highs";
import { root } from "../tests/browser.mjs";
import { families, heading, instance, row } from "./instances.mjs";
import { counting, flow } from "./models.mjs";

const runner = join(execFileSync("go", ["env", "GOROOT"], { encoding: "utf8" }).trim(), "lib/wasm/wasm_exec_node.js");
const native = (...args) => JSON.parse(execFileSync(join(root, ".cache/bench"), args));
const wasm = (...args) => JSON.parse(execFileSync(process.execPath, [runner, join(root, ".cache/bench.wasm"), ...args], { env: {} }));
const highs = await loadHighs();

/** Returns the best time of either model. Writing the model is not counted. */
function integerProgram(problem, optimum) {
  let best = Infinity;
  for (const model of [flow, counting]) {
    const text = model(problem);
    for (let run = 0; run < 3; run++) {
      const start = performance.now();
      const result = highs.solve(text, { mip_rel_gap: 0, time_limit: Math.min(20, best / 500) });
      const ms = performance.now() - start;
      if (result.Status !== "Optimal") break;
      assert.equal(Math.round(result.ObjectiveValue), optimum);
      best = Math.min(best, ms);
      if (ms > 2000) break;
    }
  }
  return best;
}

heading("instance", "Solve, ms", "cell by cell, ms", "HiGHS, ms", "HiGHS ÷ Solve", "Solve native, ms");
for (const name of families.flatMap((family) => [50, 100, 200].map((n) => `${family}-${n}`))) {
  const problem = instance(name);
  const [fast, cells] = [wasm("fast", problem.file), wasm("paper", problem.file)];
  assert.equal(fast.optimum, cells.optimum);
  const rival = integerProgram(problem, fast.optimum);
  row(name, fast.ms, cells.ms, ...(rival < Infinity ? [rival, rival / fast.ms] : ["unproved in 20 s", ""]), native("fast", problem.file).ms);
}

heading("instance", "Solve, ms", "allocated, MB", "peak, MB", "Solve native, ms", "native peak, MB");
const large = {};
for (const name of ["local-1000", "local-10000", "fine-1000", "fine-10000", "mixed-1000", "wide-500", "nested-500"]) {
  const { file } = instance(name);
  const [fast, host] = [(large[name] = wasm("fast", file)), native("fast", file)];
  assert.equal(fast.optimum, host.optimum);
  row(name, fast.ms, fast.allocatedMB, fast.peakMB, host.ms, host.peakMB);
}
const growth = (key) => (large["local-10000"][key] / large["local-1000"][key]).toFixed(1);
console.log(`\nFrom local-1000 to local-10000: time ${growth("ms")}×, allocated ${growth("allocatedMB")}×, peak ${growth("peakMB")}×.`);
