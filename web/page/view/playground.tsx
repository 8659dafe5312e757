import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Dialog } from "../panels";
import { openFile } from "../state/open-file";
import type { Session } from "../state/session";
import { CodePane } from "./code-pane";
import { Guarded } from "./guarded";
import { Notices } from "./notices";
import { usePanels } from "./on-demand";
import { PanelPane } from "./panel";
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
        <Notices session={session} />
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
        <CodePane session={session} openDialog={setDialog} isPrinting={isPrinting} />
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
