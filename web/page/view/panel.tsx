import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Cell } from "../state/changes";
import type { Panel } from "../state/work";
import { useShell } from "../widgets/shell-context";

type OpenPanel = Cell<Panel | undefined>;

/** The button that opened the panel, which gets the focus back. */
const openers = new WeakMap<OpenPanel, HTMLElement>();

export function openPanel(open: OpenPanel, panel: Panel | undefined, opener: HTMLElement): void {
  openers.set(open, opener);
  open.value = panel;
}

export function PanelButton({ open, panel }: { open: OpenPanel; panel: Panel }): JSX.Element {
  const { t, engine } = useShell();
  const isOpen = open.value === panel;
  return (
    <button
      type="button"
      class={`opens-${panel}`}
      aria-expanded={isOpen}
      disabled={!engine.isReady}
      onClick={(event) => openPanel(open, isOpen ? undefined : panel, event.currentTarget)}
    >
      {t(`${panel}.title`)}
    </button>
  );
}

interface Props {
  open: OpenPanel;
  panel: Panel;
  title: string;
  canClose: boolean;
  /** Its content may come later, and then changes its size. */
  isLoaded: boolean;
  manualLink: ComponentChildren;
  children: ComponentChildren;
}

export function PanelPane({
  open,
  panel,
  title,
  canClose,
  isLoaded,
  manualLink,
  children,
}: Props): JSX.Element {
  const { t } = useShell();
  const pane = useRef<HTMLElement>(null);
  const close = (): void => {
    open.value = undefined;
    openers.get(open)?.focus();
  };
  useLayoutEffect(() => {
    const [element, root] = [pane.current, pane.current?.closest(".lexlab")];
    // A panel that a link or a draft opens does not take the focus from the host page.
    if (!element || !root || !openers.has(open)) return;
    element.focus({ preventScroll: true });
    const top = element.getBoundingClientRect().top - root.getBoundingClientRect().top;
    if (top < 0 || top > root.clientHeight * 0.7) root.scrollTop += top;
  }, [panel, isLoaded]);
  return (
    <section class={`pane panel panel-${panel}`} aria-label={title} tabIndex={-1} ref={pane}>
      <div class="bar">
        <h2>{title}</h2>
        <span class="spacer" />
        {manualLink}
        {canClose && <button type="button" class="close" aria-label={t("page.close")} onClick={close} />}
      </div>
      {children}
    </section>
  );
}
