import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { becomes, button, drag, four, frames, handle, newPage, open, phone, pull, says, site } from "./harness.mjs";

async function audit(page, what) {
  await frames(page);
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ content: axe.source });
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, rules: { "target-size": { enabled: true } } }));
  assert.deepEqual(violations.flatMap((v) => v.nodes.map((node) => `${v.id} at ${node.target}: ${node.failureSummary}`)), [], what);
}

const views = ["rows", "machine", "why", "why&preview=1", "ahead", "play&step=4", "blocks&step=2", "tables&step=3&map=1", "greedy&rule=urgent", "try&pick=1.2.4.5"];
const forty = `p=3&jobs=${Array.from({ length: 40 }, (_, i) => `${i * 2}:${i * 2 + 3 + (i % 7)}:${1 + (i % 9)}`)}`;

for (const [where, options, params] of [
  ["on a desktop, light", {}, ""],
  ["on a desktop, dark", { colorScheme: "dark" }, ""],
  ["on a phone", phone, ""],
  ["in a narrow embed, dark", { viewport: { width: 320, height: 560 } }, "&embed=1&theme=dark"],
]) {
  test(`axe finds nothing in any view ${where}`, async () => {
    const page = await open(params, options);
    for (const link of [...views.map((view) => `view=${view}`), forty, `${forty}&view=tables&map=1`, `${four}&readonly=1`, "p=3&jobs=", "p=0&jobs="]) {
      await page.evaluate((link) => (location.hash = link), link + params);
      await audit(page, link);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0, `${link} scrolls sideways`);
    }
  });
}

test("axe finds nothing in the dialogs or the course notes", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(four, { colorScheme });
    for (const show of [() => button(page, "Open").click(), () => button(page, "Share").click(), () => page.selectOption("#examples", "random")]) {
      await show();
      await audit(page, "a dialog");
      await page.keyboard.press("Escape");
    }
    const notes = await newPage({ colorScheme });
    await notes.goto(`${site.url}notes.html`);
    await audit(notes, "the notes");
  }
});

test("jobs have names and values, and a change is announced once, when the gesture ends", async () => {
  const page = await open(four);
  assert.equal(await page.getByRole("slider", { name: "Job b, window" }).getAttribute("aria-valuetext"), "from 1 to 5, weight 6, left out");
  await page.evaluate(() => {
    const region = document.getElementById("announce");
    window.said = [];
    new MutationObserver(() => window.said.push(region.textContent)).observe(region, { childList: true, subtree: true, characterData: true });
  });
  await pull(page, page, 1, "window", 5);
  assert.deepEqual(await page.evaluate(() => window.said), []);
  await page.mouse.up();
  await becomes(() => page.evaluate(() => window.said), ["The optimum is now 14. In: job b."]);
  assert.equal(await handle(page, 1).getAttribute("aria-valuenow"), "6");
});

test("reduced motion is honoured", async () => {
  for (const [reducedMotion, animation] of [["reduce", "none"], ["no-preference", "arrive"]]) {
    const page = await open(four, { reducedMotion });
    await drag(page, page, 1, "window", 5);
    await says(page, "#change", "+6");
    assert.equal(await page.locator(".up").evaluate((e) => getComputedStyle(e).animationName), animation);
  }
});
