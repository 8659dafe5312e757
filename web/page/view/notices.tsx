import type { JSX } from "preact";
import { switchDialect } from "../state/actions";
import type { Notice, Session } from "../state/session";
import { Prose } from "./text";

/** What stays up for as long as it is true, whatever else the page has to say. */
export function lastingNotices(session: Session): Notice[] {
  const { t, own } = session;
  const notices: Notice[] = [];
  if (session.status === "failed") notices.push({ text: t(session.failure), isError: true });
  const fault = session.autosave?.fault;
  if (fault === "full") notices.push({ text: t("page.storage-full"), isError: true });
  if (fault === "blocked") notices.push({ text: t("page.draft-not-saved") });
  const theirs = session.library.find(({ key, file }) => key === own?.key && file !== own.file);
  if (theirs && !session.options.fixed) {
    const { name: _, ...dialect } = theirs;
    const run = (): void => switchDialect(session, session.dialectId, dialect);
    notices.push({ text: t("page.dialect-changed"), action: { label: t("page.use-theirs"), run } });
  }
  return notices;
}

export function Notices({ session }: { session: Session }): JSX.Element {
  const { notice } = session;
  return (
    <>
      {lastingNotices(session).map((lasting) => (
        <NoticeBar key={lasting.text} notice={lasting} />
      ))}
      {notice && (
        <NoticeBar key={notice} notice={notice}>
          <button
            type="button"
            class="close"
            aria-label={session.t("page.dismiss")}
            onClick={() => session.update({ notice: null })}
          />
        </NoticeBar>
      )}
    </>
  );
}

function NoticeBar({ notice, children }: { notice: Notice; children?: JSX.Element }): JSX.Element {
  return (
    <div class={`notice${notice.isError ? " is-error" : ""}`}>
      {notice.isError && <span class="sign sign-error" />}
      <span role={notice.isError ? "alert" : "status"}>
        <Prose text={notice.text} />
      </span>
      {notice.action && (
        <button type="button" onClick={notice.action.run}>
          {notice.action.label}
        </button>
      )}
      <span class="spacer" />
      {children}
    </div>
  );
}
