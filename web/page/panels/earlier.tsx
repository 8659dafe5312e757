import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DialectSummary } from "../../generated/lexlab-web";
import type { Draft } from "../state/drafts";
import type { Library } from "../state/library";
import { useShell } from "../widgets/shell-context";

const PREVIEW_LINES = 3;

function preview({ source, listing, own }: Draft): string {
  const text = source?.trim() || listing?.trim() || own?.file || "";
  const lines = text
    .slice(0, 2000)
    .split("\n")
    .filter((line) => line.trim() !== "");
  return lines.slice(0, PREVIEW_LINES).join("\n") + (lines.length > PREVIEW_LINES ? " …" : "");
}

interface Props {
  library: Library;
  builtins: DialectSummary[];
  onOpen(draft: Draft): void;
}

export function EarlierDialog({ library: { autosave }, builtins, onOpen }: Props): JSX.Element {
  const { t, words } = useShell();
  /** They stay in the list while it is open, to be brought back. */
  const [deleted, setDeleted] = useState<Draft[]>([]);
  const kept = (autosave?.earlier ?? []).filter((draft) => !deleted.some(({ id }) => id === draft.id));
  const times = new Intl.DateTimeFormat(words.tag, { dateStyle: "medium", timeStyle: "short" });
  const row = (draft: Draft): JSX.Element => {
    const isDeleted = deleted.includes(draft);
    const toggle = (): void => {
      if (isDeleted) autosave?.undelete(draft);
      else autosave?.delete(draft);
      setDeleted(isDeleted ? deleted.filter((other) => other !== draft) : [...deleted, draft]);
    };
    const facts = [
      draft.dialectName ?? builtins.find(({ id }) => id === draft.dialect && !draft.own)?.name,
      draft.saved > 0 && times.format(draft.saved),
    ];
    return (
      <li key={draft.id}>
        <div id={draft.id}>
          <p class="hint">{facts.filter(Boolean).join(" · ")}</p>
          {isDeleted ? <p>{t("earlier.deleted")}</p> : <pre>{preview(draft)}</pre>}
        </div>
        <button type="button" aria-describedby={draft.id} disabled={isDeleted} onClick={() => onOpen(draft)}>
          {t("earlier.open")}
        </button>
        <button type="button" aria-describedby={draft.id} onClick={toggle}>
          {t(isDeleted ? "page.undo" : "rules.delete")}
        </button>
      </li>
    );
  };
  return (
    <>
      <p class="hint">{t("earlier.intro")}</p>
      <ul class="earlier" aria-label={t("earlier.title")}>
        {[...kept, ...deleted].sort((a, b) => b.saved - a.saved).map(row)}
      </ul>
    </>
  );
}
