// The part that is loaded when a panel or a dialog is first opened.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../state/session";
import type { Panel } from "../state/work";
import { CheckPanel } from "./check";
import { EarlierDialog } from "./earlier";
import { EmbedDialog } from "./embed";
import { ExportDialog } from "./export";
import { ReferencePanel } from "./reference";
import { RulesPanel } from "./rules";
import { ShareDialog } from "./share";
import { WhyPanel } from "./why";

type View = (props: { session: Session }) => JSX.Element | null;

export const PANELS: Record<Panel, View> = {
  reference: ReferencePanel,
  why: WhyPanel,
  rules: RulesPanel,
  check: CheckPanel,
};
const DIALOGS = { export: ExportDialog, share: ShareDialog, embed: EmbedDialog, earlier: EarlierDialog };
export type Dialog = keyof typeof DIALOGS;

export function Modal({
  session,
  dialog,
  onClose,
}: {
  session: Session;
  dialog: Dialog;
  onClose(): void;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  const Content: (props: { session: Session; close(): void }) => JSX.Element = DIALOGS[dialog];
  const close = (): void => element.current?.close();
  const title = session.t(`${dialog}.title`);
  return (
    <dialog ref={element} class={`dialog-${dialog}`} aria-label={title} onClose={onClose}>
      <div class="bar">
        <h2>{title}</h2>
        <span class="spacer" />
        <button type="button" class="close" aria-label={session.t("page.close")} onClick={close} />
      </div>
      <div class="content">
        <Content session={session} close={close} />
      </div>
    </dialog>
  );
}
