// dist/ and the generated inputs, and fresh pages to open them in.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";

export interface Sample {
  /** The built-in dialect that the text is written in. */
  dialect: string;
  title: string;
  /** The path of the rules that we read it by instead. */
  ruleFile?: string;
}

export const SAMPLES: Sample[] = [
  { dialect: "pmf0", title: "Pmf0, dense" },
  { dialect: "cpy", title: "CPY, mostly comments" },
  { dialect: "glossa-school", title: "ΓΛΩΣΣΑ" },
  { dialect: "chocopy", title: "ChocoPy, indented" },
  { dialect: "pmf0", title: "Pmf0, by a flex file", ruleFile: "bench/native/grammars/pmf0.l" },
];

const element = (content: string): string =>
  `<!doctype html><script src="embed.js"></script><lexlab-playground>${content}</lexlab-playground>`;

const PAGES: Record<string, string> = {
  "/empty.html": "<!doctype html>",
  "/element.html": element(""),
  "/own-dialect.html": element('<pre data-dialect>format = 1\nid = "own"\nextends = "pmf0"</pre>'),
  "/flex-file.html": element("<pre data-dialect>%%\n[a-z]+ return WORD;</pre>"),
};

export interface Site {
  version: string;
  /** Runs `visit` in a page that shares no cache and no compiled code with another. */
  withPage<Value>(visit: (page: Page) => Promise<Value>): Promise<Value>;
  close(): Promise<void>;
}

export function generated(name: string): string {
  return readFileSync(`bench/generated/${name}`, "utf8");
}

export async function openSite(): Promise<Site> {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    // The site has its WebAssembly inside scripts.
    const file = path.startsWith("/generated/") ? `web${path}` : `dist${path}`;
    const body = PAGES[path] ?? (await readFile(file).catch(() => null));
    if (path.endsWith(".html")) response.setHeader("Content-Type", "text/html; charset=utf-8");
    response.writeHead(body === null ? 404 : 200).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const executablePath = process.env.CHROMIUM;
  const browser = await chromium.launch({
    args: ["--js-flags=--expose-gc"],
    ...(executablePath && { executablePath }),
  });
  return {
    version: browser.version(),
    async withPage(visit) {
      const page = await browser.newPage({ baseURL, locale: "en" });
      return visit(page).finally(() => page.close());
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
