import { siteUrl } from "./parts";

function isOwnPage(): boolean {
  return document.documentElement.classList.contains("lexlab-page");
}

/** An element that came through a bundler has no site behind it. */
export function hasFullPage(): boolean {
  return isOwnPage() || siteUrl !== null;
}

/** The full playground: this page, or from a course page the site that the element came from. */
export function pageUrl(): string {
  return isOwnPage() || !siteUrl ? location.href : new URL("index.html", siteUrl).href;
}
