import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { oneFile, PART_NAMES } from "../one-file";
import { fetchPart } from "../parts";
import { shareable } from "../state/link";
import type { Session } from "../state/session";
import { type Options, optionPairs, type Work } from "../state/work";
import { download } from "./output";

export function OneFileButton({
  session,
  work,
  options,
}: {
  session: Session;
  work: Work;
  options: Options;
}): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const save = async (): Promise<void> => {
    try {
      // A function gives back its own source, so this needs no fetch and works from the one file too.
      const parts = await Promise.all(
        PART_NAMES.map(async (name) => [name, String(await fetchPart(name))] as const),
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
        {session.t("share.one-file")}
      </button>
      {hasFailed && <span role="alert">{session.t("page.part-missing")}</span>}
    </>
  );
}
