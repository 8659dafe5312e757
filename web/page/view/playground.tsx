import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Dialog } from "../panels";
import { openFile } from "../state/actions";
import type { Notice, Session } from "../state/session";
import { CodePane } from "./code-pane";
import { Guarded } from "./guarded";
import { usePanels } from "./on-demand";
import { PanelPane } from "./panel";
import { Prose } from "./text";
import { TokensPane } from "./tokens-pane";
import { Toolbar } from "./toolbar";

interface Props {
  session: Session;
  isDark: boolean;
  isPrinting: boolean;
  /** Whether it is the whole document, and so has the landmarks. */
  isPage: boolean;
}

export function Playground({ session, isDark, isPrinting, isPage }: Props): JSX.Element {
  const { options, isConcealed } = session;
  const [dialog, setDialog] = useState<Dialog>();
  const panel =
    session.status !== "ready"
      ? undefined
      : isConcealed && session.panel !== "reference"
        ? "check"
        : session.panel;
  const carriesFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(session, file);
  };
  const [Header, Main] = isPage ? (["header", "main"] as const) : (["div", "div"] as const);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: "Open file" does the same by keyboard
    <div
      class={`lexlab${options.embed ? " compact" : ""}`}
      data-theme={isDark && !isPrinting ? "dark" : "light"}
      lang={session.catalogue.language === "sr" ? "sr-Latn" : session.catalogue.language}
      onDragOver={(event) => carriesFile(event) && event.preventDefault()}
      onDrop={onDrop}
    >
      <Header class="top">
        {options.embed && isPage && <h1 class="unseen">Lexlab</h1>}
        <Toolbar session={session} openDialog={setDialog} />
        {session.status === "failed" && (
          <NoticeBar
            session={session}
            notice={{ text: session.t(session.failure), isError: true }}
            isLasting
          />
        )}
        {session.notice && <NoticeBar key={session.notice} session={session} notice={session.notice} />}
      </Header>
      <Main
        class="panes"
        data-layout={
          isConcealed
            ? "pair"
            : panel === undefined
              ? "pair"
              : panel === "why" && !options.embed
                ? "below"
                : "beside"
        }
      >
        <CodePane session={session} isPrinting={isPrinting} />
        <Guarded session={session}>
          {!isConcealed && <TokensPane session={session} isPrinting={isPrinting} />}
          {panel && <PanelPane key="panel" session={session} panel={panel} />}
          {dialog && (
            <OpenDialog key="dialog" session={session} dialog={dialog} onClose={() => setDialog(undefined)} />
          )}
        </Guarded>
      </Main>
    </div>
  );
}

function NoticeBar({
  session,
  notice,
  isLasting,
}: {
  session: Session;
  notice: Notice;
  isLasting?: boolean;
}): JSX.Element {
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
      {!isLasting && (
        <button
          type="button"
          class="close"
          aria-label={session.t("page.dismiss")}
          onClick={() => session.update({ notice: null })}
        />
      )}
    </div>
  );
}

function OpenDialog({
  session,
  dialog,
  onClose,
}: {
  session: Session;
  dialog: Dialog;
  onClose(): void;
}): JSX.Element | null {
  const panels = usePanels(session, onClose);
  return panels ? <panels.Modal session={session} dialog={dialog} onClose={onClose} /> : null;
}
