// Makes the site's manual of the pages in docs/, in the order in which the README lists them.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

/** @typedef {{ title: string, name: string }} Page */

/** @returns {Page[]} */
function listedPages() {
  const rows = readFileSync("README.md", "utf8").matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\.md\)/gm);
  return [...rows].map(([, title = "", name = ""]) => ({ title, name }));
}

/**
 * Where a link of the docs leads in the site. The source code is not there.
 * @param {string} href
 */
function inSite(href) {
  if (href.startsWith("../")) return null;
  if (href === "course-page.html") return `../${href}`;
  return href.replace(/^([\w-]+)\.md\b/, "$1.html");
}

const markdown = new Marked(gfmHeadingId(), {
  renderer: {
    link(link) {
      const href = inSite(link.href);
      if (href === null) return this.parser.parseInline(link.tokens);
      link.href = href;
      return false;
    },
  },
  hooks: {
    // What scrolls sideways must be in the keyboard's reach.
    postprocess: (html) =>
      html.replace(/<(pre|table)>/g, '<$1 tabindex="0">').replaceAll("<th></th>", "<td></td>"),
  },
});

/**
 * @param {Page} page
 * @param {Page[]} pages
 */
function html(page, pages) {
  const link = (/** @type {Page} */ other) =>
    `<a href="${other.name}.html"${other === page ? ' aria-current="page"' : ""}>${other.title}</a>`;
  return `\uFEFF<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title} · Lexlab</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="manual.css">
</head>
<body>
<nav aria-label="Manual"><a class="home" href="../index.html">Lexlab</a>${pages.map(link).join("")}</nav>
<main>
${markdown.parse(readFileSync(`docs/${page.name}.md`, "utf8"))}</main>
</body>
</html>
`;
}

/** @param {string} folder */
export function writeManual(folder) {
  const pages = listedPages();
  mkdirSync(folder, { recursive: true });
  for (const page of pages) writeFileSync(`${folder}/${page.name}.html`, html(page, pages));
  copyFileSync(`${folder}/${pages[0]?.name}.html`, `${folder}/index.html`);
  copyFileSync("scripts/bundle/manual.css", `${folder}/manual.css`);
}
