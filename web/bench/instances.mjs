// The instances to measure: generated ones, or those in the folder named on the command line.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tests/browser.mjs";

export const families = ["local", "fine", "tight", "mixed", "wide", "nested"];

export function instance(name) {
  const file = join(process.argv[2] ?? join(root, ".cache/instances"), `${name}.json`);
  if (!process.argv[2]) {
    mkdirSync(join(root, ".cache/instances"), { recursive: true });
    writeFileSync(file, execFileSync(join(root, ".cache/bench"), ["generate", name]));
  }
  return { file, ...JSON.parse(readFileSync(file, "utf8")) };
}

const cell = (x) => (typeof x === "number" ? Number(x.toPrecision(x < 10 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 3 }) : x ?? "");

/** Prints a row of a Markdown table. */
export const row = (...cells) => console.log(`| ${cells.map(cell).join(" | ")} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map((_, i) => (i ? "--:" : "---")));
}
