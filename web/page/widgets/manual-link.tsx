import type { JSX } from "preact";
import { siteUrl } from "../parts";
import { useShell } from "./shell-context";

/** `page` is a file of `dist/manual`, perhaps with an anchor. One file or a bundle has no manual beside it. */
export function ManualLink({ page }: { page: string }): JSX.Element | null {
  const { t } = useShell();
  return (
    siteUrl && (
      <a
        class="manual"
        href={new URL(`manual/${page}`, siteUrl).href}
        target="_blank"
        rel="noopener"
        hreflang="en"
      >
        {t("page.manual")}
      </a>
    )
  );
}
