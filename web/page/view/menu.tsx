import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { LANGUAGES, type Language } from "../language";
import type { Dialog } from "../panels";
import { writeSettings } from "../state/storage";
import { THEMES, type Theme } from "../state/work";
import { Choice } from "../widgets/controls";
import { ManualLink } from "../widgets/manual-link";
import { useShell } from "../widgets/shell-context";

interface Props {
  /** Undefined where the answer is hidden, and false where there are no tokens. */
  canExport: boolean | undefined;
  earlierButton: ComponentChildren;
  /** `opener` gets the focus back. */
  onReference(opener: HTMLElement): void;
  onDialog(dialog: Dialog): void;
  onLanguage(language: Language): void;
}

/** What is needed only now and then. It is a list of ordinary controls, so Tab walks through it. */
export function Menu({ canExport, earlierButton, onReference, onDialog, onLanguage }: Props): JSX.Element {
  const { t, engine } = useShell();
  const [isOpen, setOpen] = useState(false);
  const [menu, toggle] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  /** This comes before an action, which may take the focus on to a panel or a dialog. */
  const holdFocus = (): void => toggle.current?.focus();
  const close = (): void => {
    setOpen(false);
    holdFocus();
  };
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const isInside = ({ target }: Event): boolean =>
      target instanceof Node && !!menu.current?.contains(target);
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, (event) => isInside(event) || setOpen(false), { signal });
    return () => listening.abort();
  }, []);

  const dialogButton = (dialog: Dialog, isDisabled = false): JSX.Element => (
    <button type="button" aria-haspopup="dialog" disabled={isDisabled} onClick={() => onDialog(dialog)}>
      {t(`${dialog}.title`)}
    </button>
  );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the controls inside it
    <div class="menu" ref={menu} onKeyDown={({ key }) => key === "Escape" && close()}>
      <button
        type="button"
        class="menu-toggle"
        ref={toggle}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span>{t("menu.title")}</span>
      </button>
      {isOpen && (
        <div class="menu-list">
          {/* biome-ignore lint/a11y: the clicks come from the buttons inside it, which keys press too */}
          <div class="menu-actions" onClickCapture={holdFocus} onClick={() => setOpen(false)}>
            <button
              type="button"
              disabled={!engine.isReady}
              onClick={() => toggle.current && onReference(toggle.current)}
            >
              {t("reference.title")}
            </button>
            {earlierButton}
            {canExport !== undefined && dialogButton("export", !canExport)}
            {dialogButton("share")}
            {dialogButton("embed")}
            <ManualLink page="playground.html" />
          </div>
          <Settings onLanguage={onLanguage} />
        </div>
      )}
    </div>
  );
}

function Settings({ onLanguage }: Pick<Props, "onLanguage">): JSX.Element {
  const { t, options, words, changes } = useShell();
  const setLanguage = (lang: Language): void => {
    writeSettings({ lang });
    options.lang = lang;
    onLanguage(lang);
  };
  const setTheme = (theme: Theme): void => {
    writeSettings({ theme });
    options.theme = theme;
    changes.announce();
  };
  return (
    <div class="settings">
      <Choice
        label={t("page.language")}
        isLabelShown
        value={words.language}
        choices={Object.entries(LANGUAGES) as [Language, string][]}
        onChange={setLanguage}
      />
      <Choice
        label={t("page.theme")}
        isLabelShown
        value={options.theme ?? "auto"}
        choices={THEMES.map((theme) => [theme, t(`page.theme-${theme}`)])}
        onChange={setTheme}
      />
    </div>
  );
}
