// Starting, editing, saving and deleting the dialects in this browser's library.
import { pickDialect } from "./actions";
import type { Session } from "./session";
import { randomKey, readLibrary, updateLibrary } from "./storage";

export function startOwnDialect(session: Session, file: string): void {
  // Opening the same file twice makes no second copy.
  const key = readLibrary().find((saved) => saved.file === file)?.key;
  pickDialect(session, session.dialectId, { file, ...(key !== undefined && { key }) });
  session.given.rules = file;
  saveOwnDialect(session);
  session.update({ panel: "rules" });
}

export function editOwnDialect(session: Session, file: string): void {
  const { own, dialect } = session;
  const lastGood = own ? dialect.origin : null;
  session.setDialect(session.dialectId, { ...own, file, ...(lastGood !== null && { lastGood }) });
  if (own?.key !== undefined) saveOwnDialect(session, own.file);
}

/** `before` is the file as this tab had it. If the library has another, some other tab wrote that, and it stays. */
export function saveOwnDialect(session: Session, before = session.own?.file): void {
  if (!session.own) return;
  const { key: oldKey, ...own } = session.own;
  const isTaken = readLibrary().some((saved) => saved.key === oldKey && saved.file !== before);
  const key = oldKey === undefined || isTaken ? randomKey() : oldKey;
  const name = session.dialect.reference?.summary.name ?? session.t("page.unnamed-dialect");
  const fault = updateLibrary(key, { ...own, key, name });
  session.own = fault ? own : { ...own, key };
  if (fault) session.complain(session.t("page.dialect-not-saved"));
  else if (isTaken) session.update({ notice: { text: session.t("page.dialect-copied") } });
  session.readLibrary();
}

export function deleteOwnDialect(session: Session): void {
  const { own } = session;
  if (own?.key === undefined) return;
  updateLibrary(own.key, null);
  session.readLibrary();
  session.setDialect(session.dialectId);
  const run = (): void => {
    if (session.own && !session.isOwnSaved) session.keepTypedWork();
    session.setDialect(session.dialectId, own);
    session.update({ notice: null });
    saveOwnDialect(session);
  };
  session.update({
    notice: { text: session.t("page.deleted-dialect"), action: { label: session.t("page.undo"), run } },
  });
}
