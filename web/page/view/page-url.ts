import { siteUrl } from "../parts";

/** The full playground: this page, or from a course page the site that the element came from. */
export function pageUrl(): string {
  const isOwnPage = document.documentElement.classList.contains("lexlab-page");
  return isOwnPage || !siteUrl ? location.href : new URL("index.html", siteUrl).href;
}
