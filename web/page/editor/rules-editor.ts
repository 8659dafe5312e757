import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { MAX_DIALECT_BYTES } from "../limits";
import type { Session } from "../state/session";
import { attach, baseExtensions, wipesText } from "./base";
import { decorations, type Mark } from "./highlight";
import { pointing } from "./keys";

/** The editor of a dialect file. */
export class RulesEditor {
  private readonly view: EditorView;
  private readonly marks = new Compartment();

  constructor(
    parent: HTMLElement,
    session: Session,
    file: string,
    onEdit: (file: string, wipes: boolean) => void,
  ) {
    const tooLarge = (): void =>
      session.complain(session.t("dialect.file-too-large", { limit: MAX_DIALECT_BYTES >> 10 }));
    this.view = new EditorView({
      doc: file,
      extensions: [
        baseExtensions(MAX_DIALECT_BYTES, tooLarge),
        EditorView.lineWrapping,
        EditorState.readOnly.of(session.options.fixed ?? false),
        EditorView.contentAttributes.of({ "aria-label": session.t("rules.editor") }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged) onEdit(state.doc.toString(), transactions.some(wipesText));
        }),
        this.marks.of([]),
      ],
    });
    attach(this.view, parent);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  setMarks(marks: Mark[]): void {
    const { length } = this.view.state.doc;
    // A mistake between two characters, such as a missing value, marks the one before it.
    const widened = marks.map((mark) =>
      mark.from === mark.to ? { ...mark, from: Math.max(0, mark.to - 1), to: Math.max(1, mark.to) } : mark,
    );
    this.view.dispatch({
      effects: this.marks.reconfigure(EditorView.decorations.of(decorations(widened, length))),
    });
  }

  select(start: number, end: number): void {
    const { length } = this.view.state.doc;
    this.view.dispatch({
      selection: { anchor: Math.min(start, length), head: Math.min(end, length) },
      annotations: pointing.of(true),
      scrollIntoView: true,
    });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }
}
