import type { Session } from "../state/session";
import type { Notice } from "../state/shell";
import { switchDialect } from "./work";

/** What stays up for as long as it is true, whatever else the page has to say, each with its remedy. */
export function lastingNotices(session: Session): Notice[] {
  const { shell, dialect, library } = session;
  const [{ t, engine }, { own }] = [shell, dialect];
  const notices: Notice[] = [];
  const missing = (key: string, run: () => void): number =>
    notices.push({ text: t(key), isError: true, action: { label: t("page.try-again"), run } });
  if (engine.failure === "page.engine-missing") missing(engine.failure, () => void session.start());
  else if (engine.failure) notices.push({ text: t(engine.failure), isError: true });
  else if (dialect.status === "missing") missing("page.dialect-missing", () => dialect.refresh());
  const fault = library.autosave?.fault;
  if (fault === "full") notices.push({ text: t("page.storage-full"), isError: true });
  if (fault === "blocked") notices.push({ text: t("page.draft-not-saved") });
  const theirs = library.dialects.find(({ key, file }) => key === own?.key && file !== own.file);
  if (theirs && !shell.options.fixed) {
    const { name: _, ...saved } = theirs;
    const run = (): void => switchDialect(session, dialect.id, saved);
    notices.push({ text: t("page.dialect-changed"), action: { label: t("page.use-theirs"), run } });
  }
  return notices;
}
