// The whole playground, driven as a user would drive it.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { median, printTable } from "./report";
import { generated, SAMPLES, type Site } from "./site";

const KEYSTROKES = 41;
const CHANGES = 10_000;
/** Enough to fill the undo histories, which are bounded. */
const WARM_UP = 2_000;

async function open(page: Page, dialect: string, text?: string): Promise<void> {
  await page.goto(`/index.html?dialect=${dialect}`);
  await page.locator("table.tokens tbody tr").first().waitFor();
  if (text === undefined) return;
  const editor = page.getByRole("textbox", { name: "Source code" });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/** From the next key's event to the end of the first frame whose table shows `word` as the chosen token. */
function timeUntilPainted(word: string): { milliseconds: Promise<number> } {
  const milliseconds = new Promise<number>((resolve, reject) => {
    const chosen = (): string | undefined =>
      document.querySelector("tr[aria-selected=true] .lexeme")?.textContent;
    setTimeout(() => reject(new Error(`The table shows ${chosen()} as chosen, not ${word}.`)), 10_000);
    const onFrame = (pressed: number): void => {
      if (chosen() !== word) {
        requestAnimationFrame(() => onFrame(pressed));
        return;
      }
      // A message posted in an animation frame arrives after that frame's layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - pressed);
      port2.postMessage(null);
    };
    const onKey = ({ timeStamp }: Event): number => requestAnimationFrame(() => onFrame(timeStamp));
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
  return { milliseconds };
}

/** Types and deletes letters of a name on the last line. */
async function typingTime(page: Page, name: string): Promise<number> {
  const times = [];
  let word = name;
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    const isTyping = stroke % 10 < 5;
    word = isTyping ? `${word}w` : word.slice(0, -1);
    await page.waitForTimeout(100);
    const watch = await page.evaluateHandle(timeUntilPainted, word);
    await page.keyboard.press(isTyping ? "w" : "Backspace");
    times.push(await watch.evaluate(({ milliseconds }) => milliseconds));
  }
  return median(times);
}

/** The median time until painted, then the main thread's work for each key: script, style, and the rest. */
async function typingProfile(page: Page): Promise<number[]> {
  const devtools = await page.context().newCDPSession(page);
  await page.keyboard.type("q");
  await page.waitForTimeout(1000);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const painted = await typingTime(page, "q");
  const { metrics } = await devtools.send("Performance.getMetrics");
  const perKey = (wanted: string): number =>
    ((metrics.find(({ name }) => name === wanted)?.value ?? Number.NaN) * 1000) / KEYSTROKES;
  const [script, style] = [perKey("ScriptDuration"), perKey("RecalcStyleDuration")];
  return [painted, script, style, perKey("TaskDuration") - script - style];
}

export async function keystroke(site: Site): Promise<void> {
  const rows = [];
  for (const { dialect, title } of SAMPLES) {
    for (const lines of [100, 10_000, 100_000]) {
      const times = await site.withPage(async (page) => {
        await open(page, dialect, generated(`${dialect}-${lines}.txt`));
        return typingProfile(page);
      });
      rows.push([title, lines.toLocaleString("en"), ...times.map((time) => time.toFixed(0))]);
    }
  }
  printTable(["Text", "Lines", "Until painted, ms", "Script", "Style", "Layout, paint, other"], rows);
}

export async function download(site: Site): Promise<void> {
  const visits = {
    "The page in English": "/index.html?lang=en",
    "The page in Greek": "/index.html?lang=el",
    "The element": "/element.html",
    "The element, with an own dialect": "/own-dialect.html",
    "The element, with a flex file": "/flex-file.html",
  };
  const rows = [];
  for (const [title, address] of Object.entries(visits)) {
    const paths = new Set<string>();
    await site.withPage(async (page) => {
      page.on("request", (request) => paths.add(new URL(request.url()).pathname));
      await page.goto(address);
      await page.locator("table.tokens tbody tr").first().waitFor();
    });
    const files = [...paths]
      .filter((path) => existsSync(`dist${path}`))
      .map((path) => ({ path, size: gzipSync(readFileSync(`dist${path}`)).length }));
    const kilobytes = (size: number): string => (size / 1000).toFixed(0);
    const listed = files.map(({ path, size }) => `\`${basename(path)}\` ${kilobytes(size)}`).join(", ");
    rows.push([title, kilobytes(files.reduce((sum, { size }) => sum + size, 0)), listed]);
  }
  printTable(["Visit", "Gzipped, kB", "Of which"], rows);
}

/** Edits the text, and changes the dialect after each edit. */
async function churn(times: number): Promise<void> {
  const picker = document.querySelector<HTMLSelectElement>("select:has(option[value=pmf0])");
  const table = (): string | null | undefined => document.querySelector("table.tokens")?.textContent;
  if (!picker) throw new Error("The page has no picker.");
  const check = async (what: string, change: () => unknown): Promise<void> => {
    const before = table();
    change();
    // The page redraws within a few microtasks. Waiting for a frame each time would take many minutes.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    if (table() === before) throw new Error(`The table did not follow ${what}.`);
  };
  for (let time = 0; time < times; time++) {
    if (time % 20 === 0) await new Promise(requestAnimationFrame);
    await check("an edit", () => document.execCommand(time % 2 === 0 ? "insertText" : "delete", false, "q"));
    picker.value = picker.value === "pmf0" ? "glossa-school" : "pmf0";
    await check("the picker", () => picker.dispatchEvent(new Event("change", { bubbles: true })));
  }
}

export async function memory(site: Site): Promise<void> {
  const rows = await site.withPage(async (page) => {
    const devtools = await page.context().newCDPSession(page);
    const measure = async (title: string): Promise<string[]> => {
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize } = await devtools.send("Runtime.getHeapUsage");
      const { nodes } = await devtools.send("Memory.getDOMCounters");
      const prototype = await devtools.send("Runtime.evaluate", {
        expression: "WebAssembly.Memory.prototype",
      });
      const found = await devtools.send("Runtime.queryObjects", {
        prototypeObjectId: prototype.result.objectId ?? "",
      });
      const { result } = await devtools.send("Runtime.callFunctionOn", {
        objectId: found.objects.objectId ?? "",
        functionDeclaration: "function () { return this[0].buffer.byteLength; }",
      });
      return [title, (result.value / 1e6).toFixed(1), (usedSize / 1e6).toFixed(1), String(nodes)];
    };
    await open(page, "glossa-school", 'let int total. in write "sum"; total = 0x1F + ');
    // Only the first change of dialect waits for a download.
    await page.getByRole("combobox", { name: "Dialect", exact: true }).selectOption("pmf0");
    await page.getByRole("cell", { name: "T_Let" }).waitFor();
    await page.getByRole("textbox", { name: "Source code" }).focus();
    await page.evaluate(churn, WARM_UP / 2);
    const before = await measure(WARM_UP.toLocaleString("en"));
    await page.evaluate(churn, CHANGES / 2);
    return [before, await measure((WARM_UP + CHANGES).toLocaleString("en"))];
  });
  printTable(
    ["Edits and changes of dialect, in turn", "WebAssembly, MB", "JavaScript heap, MB", "DOM nodes"],
    rows,
  );
}
