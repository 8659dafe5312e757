import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { MAX_DIALECT_BYTES } from "../limits";
import { attach, baseExtensions, wipesText } from "./base";
import { decorations, type Mark } from "./highlight";
import { pointing } from "./keys";

interface Settings {
  label: string;
  isReadOnly: boolean;
  onTooLarge(): void;
  /** `wipes` tells whether one stroke took away most of the file. */
  onEdit(file: string, wipes: boolean): void;
}

/** The editor of a file of rules. */
export class RulesEditor {
  private readonly view: EditorView;
  private readonly marks = new Compartment();

  constructor(parent: HTMLElement, file: string, { label, isReadOnly, onTooLarge, onEdit }: Settings) {
    this.view = new EditorView({
      doc: file,
      extensions: [
        baseExtensions(MAX_DIALECT_BYTES, onTooLarge),
        EditorView.lineWrapping,
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ "aria-label": label }),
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

  /** Puts `insert` in place of the text from `from` on, as one step of the history. */
  replaceEnd(from: number, insert: string): void {
    const changes = { from, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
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
