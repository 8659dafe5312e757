import type { JSX } from "preact";
import type { Notice } from "../state/shell";
import { useShell } from "../widgets/shell-context";
import { Prose } from "../widgets/text";

export function Notices({ lasting }: { lasting: Notice[] }): JSX.Element {
  const { t, notice } = useShell();
  const dismiss = (): void => {
    notice.value = null;
  };
  return (
    <>
      {lasting.map((one) => (
        <NoticeBar key={one.text} notice={one} />
      ))}
      {notice.value && (
        <NoticeBar key={notice.value} notice={notice.value}>
          <button type="button" class="close" aria-label={t("page.dismiss")} onClick={dismiss} />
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
