// What replaces the user's code or dialect, always with a way back.
import { examples, type FixRecord } from "../../generated/lexlab-web";
import type { Draft } from "./drafts";
import { isFileInCodePage, readFile } from "./files";
import type { Session } from "./session";
import { replacing, withUndo } from "./undo";
import type { OwnDialect } from "./work";

/** Typed code stays. An untouched example gives way to one of the new dialect. */
export function pickDialect(session: Session, id: string, own?: OwnDialect): void {
  const isExample = session.holdsExample;
  switchDialect(session, id, own);
  if (isExample && !own && !session.original?.source && !session.file)
    session.give(examples(id)[0]?.[1] ?? "");
}

export function switchDialect(session: Session, id: string, own?: OwnDialect): void {
  const isGuessed = isFileInCodePage(session);
  const change = (): void => session.setDialect(id, own);
  if (session.own && !session.isOwnSaved) replacing(session, session.t("page.left-unsaved-dialect"), change);
  else change();
  // A file that was read in the old dialect's code page is read again in the new one's.
  if (session.file && isGuessed) readFile(session, session.file, null);
}

/** Puts an example or a test into the editor. */
export function loadText(session: Session, name: string, text: string): void {
  const load = (): void => {
    session.give(text);
    session.update({ file: null, notice: null });
  };
  if (session.holdsExample || session.editor.text.trim() === "") load();
  else replacing(session, session.t("page.loaded-example", { name }), load);
}

export function reset(session: Session): void {
  const { original } = session;
  if (!original) return;
  replacing(session, session.t("page.was-reset"), () => {
    session.setDialect(original.dialect, original.own);
    session.give(original.source ?? session.examples[0]?.[1] ?? "");
    session.update({ file: null });
  });
}

/** Opens a piece of earlier work, which changes places with the present one. */
export function openDraft(session: Session, draft: Draft): void {
  if (session.hasTypedWorkOrListing) session.autosave?.setAside();
  if (!session.options.fixed) session.setDialect(draft.dialect, draft.own);
  session.editor.load(draft.source ?? session.guard(() => examples(draft.dialect)[0]?.[1]) ?? "");
  session.update({ file: null, notice: null, listing: draft.listing ?? "", template: draft.template ?? "" });
}

export function applyFix(session: Session, fix: FixRecord | null | undefined, count: number): void {
  if (fix)
    withUndo(session, session.t("page.fixed", { count }), () => session.editor.replace(fix, count === 1));
}
