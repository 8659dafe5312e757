import partNames from "lexlab-parts";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { oneFile } from "../one-file";
import { fetchPart } from "../parts";
import { shareable } from "../state/link";
import { type Options, optionPairs, type Work } from "../state/work";
import { useShell } from "../widgets/shell-context";
import { download } from "./output";

export function OneFileButton({ work, options }: { work: Work; options: Options }): JSX.Element {
  const { t } = useShell();
  const [hasFailed, setFailed] = useState(false);
  const save = async (): Promise<void> => {
    try {
      // A function gives back its own source, so this needs no fetch and works from the one file too.
      const parts = await Promise.all(
        partNames.map(async (name) => [name, String(await fetchPart(name))] as const),
      );
      const state = { work: shareable(work), options: Object.fromEntries(optionPairs(options)) };
      download("lexlab.html", "text/html;charset=utf-8", oneFile(Object.fromEntries(parts), state));
      setFailed(false);
    } catch {
      setFailed(true);
    }
  };
  return (
    <>
      <button type="button" onClick={save}>
        {t("share.one-file")}
      </button>
      {hasFailed && <span role="alert">{t("page.part-missing")}</span>}
    </>
  );
}
