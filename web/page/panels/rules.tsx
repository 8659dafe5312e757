import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { compiler } from "../engine/modules";
import { exceeds, MAX_DIALECT_BYTES } from "../limits";
import { RULE_FILE_EXTENSIONS } from "../state/work";
import { Awaiting } from "../widgets/awaiting";
import { Choice, FileButton } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { blankTemplate, copyOf, extendingTemplate } from "./rule-templates";
import { Editing, type EditingProps } from "./rules-editing";
import { complainOfSize } from "./rules-typing";
import { rulesEditor } from "./tools";

interface Props extends EditingProps {
  onStart(file: string): void;
  onImport(file: File): Promise<void>;
}

export function RulesPanel(props: Props): JSX.Element {
  const { own } = props.dialect;
  const [isStarting, setStarting] = useState(false);
  /** The text that was put into the box for pasting. The editor takes the focus over from that. */
  const [pasted, setPasted] = useState<string>();
  useLayoutEffect(() => setStarting(false), [own?.key]);
  const onStarted = (text?: string): void => {
    setStarting(false);
    setPasted(text);
  };
  // The editor comes before the box for pasting shows, so that nothing typed there falls between the two.
  return (
    <Awaiting part={rulesEditor}>
      {(part) =>
        own && !isStarting ? (
          <Editing
            {...props}
            part={part}
            own={own}
            takesFocus={own.file === pasted}
            onNew={() => setStarting(true)}
          />
        ) : (
          <Start {...props} onStarted={onStarted} />
        )
      }
    </Awaiting>
  );
}

function Start({
  dialect,
  onStart,
  onImport,
  onStarted,
}: Props & { onStarted(pasted?: string): void }): JSX.Element {
  const shell = useShell();
  const { t } = shell;
  const [chosen, setChosen] = useState<string>();
  const id = chosen ?? dialect.id;
  const name = dialect.builtin(id)?.name ?? id;
  /** `file` is given the built-in dialect's own. */
  const way = (key: string, file: (builtin: string) => string): JSX.Element => {
    const start = async (): Promise<void> => {
      const { builtinFile } = await shell.need(compiler);
      onStart(file(builtinFile(id) ?? ""));
      onStarted();
    };
    return (
      <>
        <button type="button" onClick={start}>
          {t(key, { name })}
        </button>
        <span class="hint">{t(`${key}-hint`)}</span>
      </>
    );
  };
  const take = (field: HTMLTextAreaElement): void => {
    const { value } = field;
    if (value.trim() === "") return;
    field.value = "";
    if (exceeds(value, MAX_DIALECT_BYTES)) return complainOfSize(shell);
    onStart(value);
    onStarted(value);
  };
  return (
    <div class="content">
      <p>{t("rules.intro")}</p>
      <Choice
        label={t("rules.base")}
        isLabelShown
        value={id}
        choices={dialect.builtins.map((builtin) => [builtin.id, builtin.name])}
        onChange={setChosen}
      />
      <div class="ways">
        {way("rules.extend", () => extendingTemplate(t, id, name))}
        {way("rules.copy", (file) => copyOf(file, id, name))}
        {way("rules.blank", () => blankTemplate(t))}
        <FileButton
          label={t("rules.import")}
          accept={[".toml", ...RULE_FILE_EXTENSIONS].join()}
          onFile={(file) => onImport(file).then(() => onStarted())}
        />
        <span class="hint">{t("rules.import-hint")}</span>
      </div>
      <textarea
        aria-label={t("rules.paste")}
        placeholder={t("rules.paste-hint")}
        rows={3}
        spellcheck={false}
        autocapitalize="off"
        onInput={(event) => take(event.currentTarget)}
      />
    </div>
  );
}
