// The lessons as a student meets them. Their wording and numbers are tested in wasm/page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { becomes, button, drag, four, handle, hash, open, optimum, phone, pixels, pull, says } from "./harness.mjs";

test("a click on a job left out shades the interval, and the preview has a link", async () => {
  const page = await open(four);
  await handle(page, 1).click();
  await says(page, "#sentence", /^\[1, 6\) has room for 1 job, taken by job c; job b would be the second\. .* would tie at 8/);
  const box = await handle(page, 0).boundingBox();
  await becomes(async () => (await pixels(page))(box.x + box.width * 1.5, box.y + 4), "fbe8d3");
  await button(page, "Explain more").click();
  await button(page, "The best with job b").click();
  await page.reload();
  await says(page, "#sentence", /^This is the best schedule with job b\. It weighs 6/);
});

test("the curve shows a jump before the drag gets there", async () => {
  const page = await open(four);
  await pull(page, page, 1, "deadline", 0);
  await says(page, "#ink", /by deadline.*8.*10.*14/);
  await optimum(page, 8);
});

test("the rule plays by itself, and blocks split step by step", async () => {
  const page = await open("p=3&jobs=0:9:5:a,1:4:4:b&view=play");
  await button(page.locator("#controls"), "Play").click();
  await says(page, "#sentence", /Job b preempts job a, because its deadline 4 comes before 9/);
  await says(page, "#sentence", /Every chosen job has met its deadline/);
  await button(page, "Blocks").click();
  await button(page, "Remove ›").click();
  await says(page, "#sentence", /the block \[0, 6\) shrinks to \[1, 4\)/);
});

test("the recurrences can be walked, descended into and picked from the heat map", async () => {
  const page = await open(`${four}&view=tables`);
  await page.locator("#spots .piece").first().click();
  assert.match(await hash(page), /step=1/);
  await button(page, "Table F").click();
  await page.locator('[data-part="heat"]').click({ position: { x: 100, y: 10 } });
  await says(page, "#sentence", /the best schedule within \[0, 3\) weighs 4/);
  await page.keyboard.press("ArrowRight");
  await page.locator('[data-field="k"]').fill("2");
  await says(page, "#sentence", /^Using the 2 most urgent jobs, the best schedule within \[0, 12\) weighs 6/);
  const top = (await handle(page, 0).boundingBox()).y;
  await pull(page, page, 0, "deadline", 5);
  assert.equal((await handle(page, 0).boundingBox()).y, top, "rows keep their order during a drag");
  await page.mouse.up();
  assert.ok((await handle(page, 0).boundingBox()).y > top);
});

test("the greedy rules follow an edit, and offer a case where they lose", async () => {
  const page = await open(`${four}&view=greedy`);
  await says(page, "#sentence", /Heaviest first gets 6 and loses 2/);
  await drag(page, page, 1, "window", 5);
  await says(page, "#sentence", /Heaviest first reaches it here/);
  await page.getByRole("button", { name: /Find a small case.*Heaviest/ }).click();
  await says(page, "#sentence", /Heaviest first gets \d+ and loses/);
});

test("an exercise on a phone keeps the optimum secret until it is found", async () => {
  const page = await open(`${four}&view=try`, phone);
  assert.doesNotMatch(await page.locator("#score, #rows, #spots").evaluateAll((all) => all.map((e) => e.innerHTML).join()), /completed|left out|>8</);
  await page.getByRole("checkbox", { name: /^Job b/ }).tap();
  await button(page, "Check").tap();
  await says(page, "#sentence", /2 short of the optimum/);
  await handle(page, 0).tap();
  await says(page, "#sentence", /cannot all finish: \[0, 5\)/);
  await handle(page, 1).tap();
  await handle(page, 2).tap();
  await button(page, "Check").tap();
  await optimum(page, 8);
  await button(page, "New exercise").tap();
  await optimum(page, "");
});
