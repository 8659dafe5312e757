// The time from a key to the frame that shows it.
import type { Page } from "@playwright/test";
import { open, paste } from "./playground";
import { median, printTable } from "./report";
import { generated, SAMPLES, type Sample, type Site } from "./site";

const KEYSTROKES = 60;
/** Letters that are typed before they are deleted again. */
const BURST = 5;
/** Where the typed word shows. */
const CHOSEN_ROW = "tr[aria-selected=true] .lexeme";
const LAST_LINE = ".cm-line:last-child";

/** For one key, in ms: the median until it is painted, and the mean of the main thread's work. */
interface Typing {
  painted: number;
  script: number;
  work: number;
}

/** From the next key's event to the end of the first frame in which `selector` shows `word`. */
function timeUntilPainted([selector, word]: readonly [string, string]): { milliseconds: Promise<number> } {
  const milliseconds = new Promise<number>((resolve, reject) => {
    const shown = (): string | undefined => document.querySelector(selector)?.textContent;
    setTimeout(() => reject(new Error(`The page shows ${shown()}, not ${word}.`)), 10_000);
    const onFrame = (pressed: number): void => {
      if (shown() !== word) {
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

/** Types and deletes letters of a name on the text's last line. */
async function typeInto(page: Page, text: string, selector: string): Promise<Typing> {
  await paste(page, text);
  await page.keyboard.type("q");
  await page.waitForTimeout(1500);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const times = [];
  for (let [stroke, word] = [0, "q"]; stroke < KEYSTROKES; stroke++) {
    const isTyping = stroke % (2 * BURST) < BURST;
    word = isTyping ? `${word}w` : word.slice(0, -1);
    // The pauses differ, so that keys come at every point between two frames.
    await page.waitForTimeout(60 + (stroke % 17));
    const watch = await page.evaluateHandle(timeUntilPainted, [selector, word] as const);
    await page.keyboard.press(isTyping ? "w" : "Backspace");
    times.push(await watch.evaluate(({ milliseconds }) => milliseconds));
  }
  const { metrics } = await devtools.send("Performance.getMetrics");
  const perKey = (wanted: string): number =>
    ((metrics.find(({ name }) => name === wanted)?.value ?? Number.NaN) * 1000) / KEYSTROKES;
  return { painted: median(times), script: perKey("ScriptDuration"), work: perKey("TaskDuration") };
}

function inPlayground(
  site: Site,
  { dialect, ruleFile }: Omit<Sample, "title">,
  text: string,
): Promise<Typing> {
  return site.withPage(async (page) => {
    await open(page, dialect);
    if (ruleFile) {
      await page.locator("input[type=file]").setInputFiles(ruleFile);
      await page.getByRole("textbox", { name: "Dialect rules" }).waitFor();
      await page.getByRole("button", { name: "Rules", exact: true }).click();
    }
    return typeInto(page, text, CHOSEN_ROW);
  });
}

function inBareEditor(site: Site, text: string): Promise<Typing> {
  return site.withPage(async (page) => {
    await page.goto("/empty.html");
    await page.addScriptTag({ path: "bench/generated/bare-editor.js" });
    return typeInto(page, text, LAST_LINE);
  });
}

function cells(ours: Typing, peer: Typing): string[] {
  const figures = [ours.painted, peer.painted].map((time) => time.toFixed(1));
  const work = [ours, peer].map(({ work, script }) => `${work.toFixed(1)} (${script.toFixed(1)})`);
  return [...figures, `${(ours.painted / peer.painted).toFixed(1)}x`, ...work];
}

export async function keystroke(site: Site): Promise<void> {
  const rows = [];
  for (const sample of SAMPLES) {
    for (const lines of sample === SAMPLES[0] ? [100, 10_000, 100_000] : [100, 10_000]) {
      const text = generated(`${sample.dialect}-${lines}.txt`);
      const [ours, peer] = [await inPlayground(site, sample, text), await inBareEditor(site, text)];
      rows.push([sample.title, lines.toLocaleString("en"), ...cells(ours, peer)]);
    }
  }
  printTable(["Text", "Lines", "Ours, ms", "CodeMirror, ms", "Ratio", "Our work (script)", "Its work"], rows);
}

export async function foreign(site: Site): Promise<void> {
  const typeIn = (dialect: string, language: string): Promise<Typing> =>
    inPlayground(site, { dialect }, generated(`${language}-nearly-a-megabyte.txt`));
  const rows = [];
  for (const [title, dialect, language] of [
    ["ΓΛΩΣΣΑ, read as Pmf0", "pmf0", "glossa-school"],
    ["CPY, read as ChocoPy", "chocopy", "cpy"],
  ] as const) {
    rows.push([title, ...cells(await typeIn(dialect, language), await typeIn(dialect, dialect))]);
  }
  printTable(
    ["0.9 MB of", "Time, ms", "A clean text, ms", "Ratio", "Work (script)", "For a clean text"],
    rows,
  );
}
