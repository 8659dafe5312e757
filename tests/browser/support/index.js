import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { startHost } from "./host.js";

export { coursePage, partsOf } from "./host.js";
export { expect };

async function collectErrors(context, errors) {
  context.on("weberror", (event) => errors.push(event.error().message));
  await context.addInitScript(() => {
    // CodeMirror catches what its extensions throw, and calls this itself, without a line.
    window.onerror = (_message, _file, line, _column, error) =>
      void (line === undefined && reportError(error));
  });
}

export const test = base.extend({
  /** Starts a stand-in host that lasts for the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const hosts = [];
    await use(async (options) => {
      hosts.push(await startHost(options));
      return hosts.at(-1);
    });
    for (const host of hosts) host.stop();
  },
  site: async ({ host }, use) => use(await host()),
  /** The uncaught errors of every page and frame. One that is left here fails the test. */
  uncaught: [
    async ({ context }, use) => {
      const errors = [];
      await collectErrors(context, errors);
      await use(errors);
      expect(errors, "uncaught errors").toEqual([]);
    },
    { auto: true },
  ],
  /** The playground on a first visit. */
  app: async ({ page, site }, use) => {
    await page.goto(site.url);
    await expect(rows(page).first()).toBeVisible();
    await use(page);
  },
  /** A page in another browser profile. */
  stranger: async ({ browser, uncaught }, use) => {
    const context = await browser.newContext();
    await collectErrors(context, uncaught);
    await use(await context.newPage());
    await context.close();
  },
});

export const editor = (scope, name = "Source code") => scope.getByRole("textbox", { name });
export const picker = (scope) => scope.getByRole("combobox", { name: "Dialect", exact: true });
export const rows = (scope) => scope.locator("table.tokens tbody tr");
export const problems = (scope) => scope.getByRole("list", { name: "Problems" }).getByRole("listitem");
export const rulesEditor = (scope) => editor(scope, "Dialect rules");
export const mistakes = (scope) => scope.getByRole("list", { name: "Mistakes in the rules" });
export const differences = (scope) => scope.getByRole("list", { name: "Differences" }).getByRole("listitem");
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

const IN_MENU = ["Reference", "Export", "Share", "Embed"];

export const openMenu = (scope) => scope.locator(".menu-toggle").click();

/** Presses a button of the full page, in the menu if that is where it is. */
export async function press(scope, name) {
  if (IN_MENU.includes(name)) await openMenu(scope);
  await button(scope, name).click();
}

export async function setLanguage(page, language) {
  await openMenu(page);
  await page.locator(".settings select").first().selectOption(language);
  await page.keyboard.press("Escape");
}

export async function paste(field, text) {
  await field.click();
  await field.press("ControlOrMeta+a");
  await field.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function setCode(page, dialect, text) {
  await picker(page).selectOption(dialect);
  await paste(editor(page), text);
}

export const expectKinds = (scope, kinds) =>
  expect(rows(scope).locator(".column-kind")).toHaveText(kinds.split(" "));
export const expectCode = (scope, text) =>
  expect(scope.locator(".code-pane .cm-line")).toHaveText(text.split("\n"));

export function openFile(page, name, bytes) {
  return page
    .locator(".code-pane input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) });
}

export async function dropFile(target, name, bytes) {
  const dataTransfer = await target.evaluateHandle(
    (_, file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...Buffer.from(bytes)] },
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path());
}

/** A share link's fragment, made without the page's own code. */
export function fragment({ source, ...view }) {
  return `#v1.${deflateSync(`${JSON.stringify(view)}\n${source}`).toString("base64url")}`;
}

export async function shareLink(page) {
  await press(page, "Share");
  const field = page.getByRole("textbox", { name: "Share link" });
  await expect(field).toHaveValue(/#v1\./);
  const link = await field.inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export async function openEarlier(scope, text) {
  await button(scope, "Earlier work").click();
  const entries = scope.getByRole("list", { name: "Earlier work" }).getByRole("listitem");
  await button(entries.filter({ hasText: text }), "Open").click();
}

/** Leaves no room for one more character. */
export function fillStorage(page) {
  return page.evaluate(() => {
    let filler = "";
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {}
    }
  });
}
