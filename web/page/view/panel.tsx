import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "../state/session";
import type { Panel } from "../state/work";
import { usePanels } from "./on-demand";

/** The button that opened the panel, which gets the focus back. */
const openers = new WeakMap<Session, HTMLElement>();

export function PanelButton({ session, panel }: { session: Session; panel: Panel }): JSX.Element {
  const isOpen = session.panel === panel;
  const toggle = (opener: HTMLElement): void => {
    openers.set(session, opener);
    session.update({ panel: isOpen ? undefined : panel });
  };
  return (
    <button
      type="button"
      class="toggle"
      aria-expanded={isOpen}
      disabled={session.status !== "ready"}
      onClick={(event) => toggle(event.currentTarget)}
    >
      {session.t(`${panel}.title`)}
    </button>
  );
}

export function PanelPane({ session, panel }: { session: Session; panel: Panel }): JSX.Element {
  const pane = useRef<HTMLElement>(null);
  const close = (): void => {
    session.update({ panel: undefined });
    openers.get(session)?.focus();
  };
  const Content = usePanels(session, close)?.PANELS[panel];
  useLayoutEffect(() => {
    const [element, root] = [pane.current, pane.current?.closest(".lexlab")];
    // A panel that a link or a draft opens does not take the focus from the host page.
    if (!element || !root || !openers.has(session)) return;
    element.focus({ preventScroll: true });
    const top = element.getBoundingClientRect().top - root.getBoundingClientRect().top;
    if (top < 0 || top > root.clientHeight * 0.7) root.scrollTop += top;
  }, [panel, Content]);
  const isPrediction = panel === "check" && session.isPractice;
  const title = session.t(isPrediction ? "practice.title" : `${panel}.title`);
  return (
    <section class={`pane panel panel-${panel}`} aria-label={title} tabIndex={-1} ref={pane}>
      <div class="bar">
        <h2>{title}</h2>
        <span class="spacer" />
        {!(isPrediction && session.isConcealed) && (
          <button type="button" class="close" aria-label={session.t("page.close")} onClick={close} />
        )}
      </div>
      {Content ? <Content session={session} /> : <p class="empty">{session.t("page.loading")}</p>}
    </section>
  );
}
