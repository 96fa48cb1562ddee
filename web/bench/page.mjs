// Measures the page in Chromium: dragging, scrolling, zooming and rest. docs/performance.md has the method.
import { countDraws, launch, serve } from "../tests/browser.mjs";
import { families, heading, instance, row } from "./instances.mjs";

const [site, browser] = [await serve(), await launch()];

/** Runs in the page. Times each event from its dispatch until the optimum is in the document, and each of Ebiten's frames. */
function probe() {
  const times = (window.times = { optimum: [], handler: [], paint: [] });
  let start = 0;
  let waiting = false;
  const settled = () => {
    if (waiting && document.documentElement.dataset.state === "solved") times.optimum.push(performance.now() - start);
    waiting &&= document.documentElement.dataset.state !== "solved";
  };
  for (const type of ["pointermove", "scroll", "wheel"]) {
    addEventListener(type, () => (start = performance.now()), true);
    (type === "scroll" ? document.getElementById("stage") : window).addEventListener(type, () => {
      times.handler.push(performance.now() - start);
      waiting = type === "pointermove";
      settled();
    });
  }
  new MutationObserver(settled).observe(document.documentElement, { attributes: true });
  const { requestAnimationFrame: frame } = window;
  window.requestAnimationFrame = (f) => frame((now) => {
    const [begun, draws] = [performance.now(), window.draws];
    f(now);
    if (window.draws > draws) times.paint.push(performance.now() - begun);
  });
}

async function open({ p, jobs }, painter = "ebiten") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(countDraws);
  if (painter === "svg") await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto(`${site.url}#p=${p}&jobs=${jobs.map((job) => `${job.release}:${job.deadline}:${job.weight}`)}`);
  await page.waitForSelector(`html[data-state="solved"][data-painter="${painter}"]`);
  await page.waitForTimeout(2500); // the browser optimises the wasm in the background
  await page.evaluate(probe);
  return page;
}

const rest = (page) => page.waitForFunction(() => document.documentElement.dataset.state === "solved").then(() => page.waitForTimeout(30));
const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const reset = (page) => page.evaluate(() => Object.assign(window.times, { optimum: [], handler: [], paint: [] }) && (window.draws = 0));

async function dragging(problem, painter) {
  const page = await open(problem, painter);
  const horizon = Math.max(...problem.jobs.map((job) => job.deadline));
  const stride = Math.max(4, 1200 / horizon); // pixels that are sure to make a unit
  const box = await page.locator('[data-job="3"][data-part="window"]').boundingBox();
  const [x, y, way] = [box.x + box.width / 2, box.y + box.height / 2, box.x + box.width / 2 < 640 ? 1 : -1];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await reset(page);
  for (let i = 1; i <= 100; i++) {
    await page.mouse.move(x + way * stride * (25 - Math.abs((i % 50) - 25)), y);
    await rest(page);
  }
  const times = await page.evaluate(() => window.times);
  await page.close();
  return times;
}

heading("drag", "to the optimum, median ms", "95th percentile", "Ebiten's frame, 95th", "to the optimum without WebGL, 95th");
for (const name of [...[50, 200].flatMap((n) => families.map((family) => `${family}-${n}`)), "local-1000"]) {
  const [times, plain] = [await dragging(instance(name), "ebiten"), await dragging(instance(name), "svg")];
  row(name, percentile(times.optimum, 0.5), percentile(times.optimum, 0.95), percentile(times.paint, 0.95), percentile(plain.optimum, 0.95));
}

heading("2,000 local jobs", "layout and DOM, median ms", "95th percentile", "Ebiten's frame, 95th percentile");
const local = instance("local-10000");
const page = await open({ p: local.p, jobs: local.jobs.toSorted((a, b) => a.release - b.release).slice(0, 2000) });
await page.mouse.move(700, 400);
for (const gesture of ["scroll", "zoom"]) {
  await reset(page);
  if (gesture === "zoom") await page.keyboard.down("Control");
  for (let i = 0; i < 60; i++) {
    if (gesture === "scroll") await page.locator("#stage").evaluate((stage) => (stage.scrollTop += 70));
    else await page.mouse.wheel(0, i < 30 ? 15 : -15);
    await rest(page);
  }
  const times = await page.evaluate(() => window.times);
  row(gesture, percentile(times.handler, 0.5), percentile(times.handler, 0.95), percentile(times.paint, 0.95));
}

await page.waitForTimeout(2500);
await reset(page);
const cdp = await page.context().newCDPSession(page);
await cdp.send("Performance.enable");
const busy = async () => (await cdp.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "TaskDuration").value;
const before = await busy();
await page.waitForTimeout(5000);
console.log(`\nAt rest: ${(((await busy()) - before) * 20).toFixed(1)}% of the main thread, ${await page.evaluate(() => window.draws)} draw calls.`);
await browser.close();
site.close();
