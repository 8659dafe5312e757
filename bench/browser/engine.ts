// The engine alone: its speed beside the peers, and the time to load and to compile a dialect.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type { PeerRule } from "./peers";
import { median, printTable } from "./report";
import { generated, SAMPLES, type Site } from "./site";

async function loadBench(page: Page): Promise<void> {
  await page.goto("/empty.html");
  await page.addScriptTag({ path: "bench/generated/in-page.js" });
}

export async function peers(site: Site): Promise<void> {
  const rules: Record<string, PeerRule[]> = JSON.parse(generated("rules.json"));
  const rows = [];
  for (const { dialect, title, ruleFile } of SAMPLES) {
    const ourRules = ruleFile ? readFileSync(ruleFile, "utf8") : dialect;
    const input = [ourRules, generated(`${dialect}-megabyte.txt`), rules[dialect] ?? []] as const;
    const { compact, objects, chevrotain, chevrotainOffsets, moo } = await site.withPage(async (page) => {
      await loadBench(page);
      return page.evaluate((input) => bench.race(...input), input);
    });
    const beside = (ours: number, ...peers: number[]): string =>
      `${ours.toFixed(0)} (${(ours / Math.max(...peers)).toFixed(1)}x)`;
    const theirs = [chevrotain, chevrotainOffsets, moo].map((speed) => speed.toFixed(0));
    rows.push([title, beside(compact, chevrotain, moo), beside(objects, chevrotain, moo), ...theirs]);
  }
  printTable(
    ["MB/s", "Compact result", "`tokenize()`", "Chevrotain", "Chevrotain, offsets only", "moo"],
    rows,
  );
}

export async function compile(site: Site): Promise<void> {
  const rows = [];
  for (const { dialect, ruleFile } of SAMPLES) {
    const ourRules = ruleFile ? readFileSync(ruleFile, "utf8") : dialect;
    const times = [];
    for (let visit = 0; visit < 9; visit++) {
      const time = site.withPage(async (page) => {
        await loadBench(page);
        // Lets the browser finish starting the page's process.
        await page.waitForTimeout(300);
        return page.evaluate((dialect) => bench.compilations(dialect), ourRules);
      });
      times.push(await time);
    }
    rows.push([
      ruleFile ? "A flex file" : `\`${dialect}\``,
      median(times.map(({ loading }) => loading)).toFixed(1),
      median(times.map(({ first }) => first)).toFixed(0),
      median(times.map(({ later }) => later)).toFixed(1),
    ]);
  }
  printTable(
    ["Dialect", "Reading its tables, ms", "Compiling, first in a page, ms", "Compiling again, ms"],
    rows,
  );
}
