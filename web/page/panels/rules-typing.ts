// Keeps the rules editor and the own dialect in step: edits go one way, and colours and findings the other.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Help, Mistake, Severity } from "../../generated/lexlab-web";
import type { RulesEditor } from "../editor/rules-editor";
import type * as Compiler from "../engine/compiler";
import { compiler, readerOf } from "../engine/modules";
import { MAX_DIALECT_BYTES } from "../limits";
import type { ActiveDialect } from "../state/dialect";
import type { Shell } from "../state/shell";
import { useShell } from "../widgets/shell-context";
import type { EditorPart } from "./tools";

/** Rules that took longer than this to compile wait for a pause in the typing. */
const SLOW_COMPILE = 40;

export interface Caret {
  offset: number;
  /** For the option that completion has marked, or else for the key at the caret. */
  help: Help | undefined;
}

export interface Typing {
  part: EditorPart;
  dialect: ActiveDialect;
  file: string;
  takesFocus: boolean;
  onEdit(file: string): void;
  /** The file is about to lose most of its text. */
  onWipe(): void;
  onCaret(caret: Caret): void;
}

export function complainOfSize(shell: Shell): void {
  shell.complain(shell.t("file.dialect-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
}

export function findingsOf({ mistake, lints }: ActiveDialect): [Mistake[], Severity] {
  return mistake ? [[mistake], "error"] : [lints, "warning"];
}

/** The compiler, if it has come and `file` is a dialect file. */
function compilerFor(file: string, { own }: ActiveDialect): typeof Compiler | undefined {
  return readerOf(file, own?.fileName) === compiler ? compiler.value : undefined;
}

/** Hands edits over at once, or after a pause where they are slow to compile. */
class Handover {
  private pending: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private cost = 0;

  constructor(private readonly compile: (file: string) => void) {}

  offer(file: string): void {
    this.pending = file;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.flush, this.cost > SLOW_COMPILE ? 400 : 0);
  }

  readonly flush = (): void => {
    if (this.pending === undefined) return;
    const [file, started] = [this.pending, performance.now()];
    this.pending = undefined;
    this.compile(file);
    this.cost = performance.now() - started;
  };
}

/** Puts an editor into `host`. */
export function useRulesEditor(host: RefObject<HTMLElement | null>, typing: Typing): RulesEditor | undefined {
  const { part, dialect, file } = typing;
  const shell = useShell();
  const { t, options, words } = shell;
  const [editor, setEditor] = useState<RulesEditor>();
  /** The text that the editor last handed over. Any other comes from outside, and needs a new editor. */
  const typed = useRef({ file, generation: 0 });
  if (typed.current.file !== file) typed.current = { file, generation: typed.current.generation + 1 };

  useLayoutEffect(() => {
    if (!host.current) return;
    const { generation } = typed.current;
    const handover = new Handover((edited) => {
      if (generation !== typed.current.generation || !dialect.own) return;
      typed.current.file = edited;
      typing.onEdit(edited);
    });
    const created: RulesEditor = new part.RulesEditor(host.current, file, {
      isReadOnly: options.fixed ?? false,
      complete: (text, caret, isAsked) =>
        compilerFor(text, dialect)?.completions(text, caret, isAsked) ?? null,
      onTooLarge: () => complainOfSize(shell),
      onEdit(edited, wipes) {
        if (wipes) {
          handover.flush();
          typing.onWipe();
        }
        handover.offer(edited);
      },
      onCaret(offset, option) {
        const help = option ?? compilerFor(created.text, dialect)?.helpAt(created.text, offset) ?? undefined;
        typing.onCaret({ offset, help });
      },
    });
    setEditor(created);
    // A whole file is shown from its start. After a few typed letters, the typing goes on.
    const caret = file.includes("\n") ? 0 : file.length;
    if (typing.takesFocus) created.select(caret, caret);
    window.addEventListener("pagehide", handover.flush);
    return () => {
      window.removeEventListener("pagehide", handover.flush);
      handover.flush();
      created.destroy();
    };
  }, [typed.current.generation]);

  useLayoutEffect(() => {
    const [label, placeholder, completions] = [
      t("rules.editor"),
      t("rules.placeholder"),
      t("rules.completions"),
    ];
    editor?.setLabels({ editor: label, placeholder, completions });
  }, [editor, words.language]);

  useLayoutEffect(() => {
    // While newer typing waits to be compiled, the old marks move with it.
    if (editor?.text !== file) return;
    const imported = dialect.compiled?.origin === file ? dialect.compiled.outline?.colours : undefined;
    const colours = compilerFor(file, dialect)?.colours(file) ?? imported;
    if (colours) editor.setColours(colours);
    editor.setFindings(...findingsOf(dialect));
  }, [editor, file, dialect.mistake, dialect.lints]);
  return editor;
}
