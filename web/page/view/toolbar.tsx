import type { ComponentChildren, JSX } from "preact";
import { LANGUAGES, type Language } from "../language";
import { hasFullPage } from "../page-url";
import type { Dialog } from "../panels";
import type { Cell } from "../state/changes";
import { writeSettings } from "../state/storage";
import { type Panel, THEMES, type Theme } from "../state/work";
import { Choice } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { PanelButton } from "./panel";

interface Props {
  open: Cell<Panel | undefined>;
  isConcealed: boolean;
  hasResult: boolean;
  picker: ComponentChildren;
  earlierButton: ComponentChildren;
  fullPageLink: ComponentChildren;
  /** Undefined if there is nothing to go back to. */
  onReset: (() => void) | undefined;
  onDialog(dialog: Dialog): void;
  onLanguage(language: Language): void;
}

export function Toolbar({
  open,
  isConcealed,
  hasResult,
  onReset,
  onDialog,
  onLanguage,
  ...slots
}: Props): JSX.Element {
  const { t, options } = useShell();
  const dialogButton = (dialog: Dialog): JSX.Element => (
    <button
      type="button"
      aria-haspopup="dialog"
      disabled={dialog === "export" && !hasResult}
      onClick={() => onDialog(dialog)}
    >
      {t(`${dialog}.title`)}
    </button>
  );
  return (
    <div class="toolbar">
      {!options.embed && <h1>Lexlab</h1>}
      {slots.picker}
      <div class="group">
        <PanelButton open={open} panel="reference" />
        {!options.embed && !options.fixed && !isConcealed && <PanelButton open={open} panel="rules" />}
        {!isConcealed && <PanelButton open={open} panel="check" />}
      </div>
      <span class="spacer" />
      <div class="group">
        {options.embed && slots.earlierButton}
        {onReset && !options.readonly && (
          <button type="button" onClick={onReset}>
            {t("page.reset")}
          </button>
        )}
        {options.embed && hasFullPage() && slots.fullPageLink}
        {!options.embed && !isConcealed && dialogButton("export")}
        {!options.embed && dialogButton("share")}
        {!options.embed && dialogButton("embed")}
      </div>
      {!options.embed && <Settings onLanguage={onLanguage} />}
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
    <div class="group settings">
      <Choice
        label={t("page.language")}
        value={words.language}
        choices={Object.entries(LANGUAGES) as [Language, string][]}
        onChange={setLanguage}
      />
      <Choice
        label={t("page.theme")}
        value={options.theme ?? "auto"}
        choices={THEMES.map((theme) => [theme, t(`page.theme-${theme}`)])}
        onChange={setTheme}
      />
    </div>
  );
}
