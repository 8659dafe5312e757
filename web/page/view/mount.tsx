import { render } from "preact";
import { lastingNotices } from "../actions/lasting-notices";
import type { Session } from "../state/session";
import styles from "../styles/index.css";
import { ShellContext } from "../widgets/shell-context";
import { panels } from "./on-demand";
import { type FullPage, Playground } from "./playground";

/** Below this width the panes stack; `layout.css` has the same figure. */
const NARROW = 640;
/** A sheet belongs to one document, and an element may move to another. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function adopt(container: HTMLElement, css: string): void {
  const [owner, root] = [container.ownerDocument, container.getRootNode() as Document | ShadowRoot];
  const made = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  let sheet = made.get(css);
  if (!sheet) {
    sheet = new (owner.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(owner, made.set(css, sheet));
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** The height at which an embedded playground shows its code without scrolling, within reason. */
function neededHeight(session: Session, width: number): number {
  const { shell, text, scan, submission } = session;
  const isConcealed = submission.isConcealed.value;
  const { errors = 0, warnings = 0 } = (!isConcealed && scan.result?.problems) || {};
  const code = Math.min(20, text.editor.lineCount + 1) * 22 + 44 + Math.min(3, errors + warnings) * 56;
  const panel = session.panel.value === undefined || isConcealed ? 0 : 400;
  const notice = 44 * (lastingNotices(session).length + Number(shell.notice.value !== null));
  return notice + panel + (width < NARROW ? 90 + Math.max(200, code) + 320 : 46 + Math.max(294, code));
}

/** Shows a session in a container. The result takes the view down, and leaves the session as it is. */
export function mount(
  container: HTMLElement,
  session: Session,
  onHeight: (height: number) => void,
  fullPage?: FullPage,
): () => void {
  const { shell } = session;
  const isPage = container.getRootNode() === document;
  adopt(container, styles + (fullPage?.styles ?? ""));

  const [dark, print] = [matchMedia("(prefers-color-scheme: dark)"), matchMedia("print")];
  let isPrinting = false;
  let [width, height] = [container.clientWidth, 0];
  const draw = (): void => {
    if (panels.value) adopt(container, panels.value.styles);
    const theme = shell.options.theme ?? "auto";
    const isDark = theme === "auto" ? dark.matches : theme === "dark";
    render(
      <ShellContext.Provider value={shell}>
        <Playground
          session={session}
          fullPage={fullPage}
          isNarrow={width < NARROW}
          isDark={isDark}
          isPrinting={isPrinting || print.matches}
          isPage={isPage}
        />
      </ShellContext.Provider>,
      container,
    );
    const needed = neededHeight(session, width);
    if (needed !== height) onHeight(needed);
    height = needed;
  };
  const setPrinting = (event: Event): void => {
    isPrinting = event.type === "beforeprint";
    draw();
  };

  const listening = new AbortController();
  const { signal } = listening;
  for (const query of [dark, print]) query.addEventListener("change", draw, { signal });
  for (const type of ["beforeprint", "afterprint"]) window.addEventListener(type, setPrinting, { signal });
  const resizes = new ResizeObserver(() => {
    width = container.clientWidth;
    // Changing a size inside the observer would be reported as an error.
    requestAnimationFrame(() => shell.changes.announce());
  });
  resizes.observe(container);
  session.library.autosave?.listen(signal);
  const unsubscribe = shell.changes.subscribe(draw);
  draw();
  return () => {
    unsubscribe();
    resizes.disconnect();
    // The rules editor hands over its last edit as it goes, so this comes before the last save.
    render(null, container);
    listening.abort();
  };
}
