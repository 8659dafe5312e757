import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { openDraft } from "../state/actions";
import type { Draft } from "../state/drafts";
import type { Session } from "../state/session";

const PREVIEW_LINES = 3;

function preview({ source, listing, own }: Draft): string {
  const text = source?.trim() || listing?.trim() || own?.file || "";
  const lines = text
    .slice(0, 2000)
    .split("\n")
    .filter((line) => line.trim() !== "");
  return lines.slice(0, PREVIEW_LINES).join("\n") + (lines.length > PREVIEW_LINES ? " …" : "");
}

export function EarlierDialog({ session, close }: { session: Session; close(): void }): JSX.Element {
  const { t, autosave } = session;
  /** They stay in the list while it is open, to be brought back. */
  const [deleted, setDeleted] = useState<Draft[]>([]);
  const kept = (autosave?.earlier ?? []).filter((draft) => !deleted.some(({ id }) => id === draft.id));
  const language = session.catalogue.language === "sr" ? "sr-Latn" : session.catalogue.language;
  const times = new Intl.DateTimeFormat(language, { dateStyle: "medium", timeStyle: "short" });
  const row = (draft: Draft): JSX.Element => {
    const isDeleted = deleted.includes(draft);
    const toggle = (): void => {
      if (isDeleted) autosave?.undelete(draft);
      else autosave?.delete(draft);
      setDeleted(isDeleted ? deleted.filter((other) => other !== draft) : [...deleted, draft]);
    };
    const open = (): void => {
      close();
      openDraft(session, draft);
    };
    const facts = [
      draft.dialectName ?? session.builtins.find(({ id }) => id === draft.dialect && !draft.own)?.name,
      draft.saved > 0 && times.format(draft.saved),
    ];
    return (
      <li key={draft.id}>
        <div id={draft.id}>
          <p class="hint">{facts.filter(Boolean).join(" · ")}</p>
          {isDeleted ? <p>{t("earlier.deleted")}</p> : <pre>{preview(draft)}</pre>}
        </div>
        <button type="button" aria-describedby={draft.id} disabled={isDeleted} onClick={open}>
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
