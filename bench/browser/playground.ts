// The whole playground: its download and its memory.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { printTable } from "./report";
import type { Site } from "./site";

const CHANGES = 10_000;
/** Enough to fill the undo histories, which are bounded. */
const WARM_UP = 2_000;

export async function open(page: Page, dialect: string): Promise<void> {
  await page.goto(`/index.html?dialect=${dialect}`);
  await page.locator("table.tokens tbody tr").first().waitFor();
}

/** Over all of the code, which leaves the caret at its end. */
export async function paste(page: Page, text: string): Promise<void> {
  const editor = page.getByRole("textbox", { name: "Source code" });
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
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
    await open(page, "glossa-school");
    await paste(page, 'let int total. in write "sum"; total = 0x1F + ');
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
