import { isolateHistory } from "@codemirror/commands";
import {
  Compartment,
  EditorState,
  type Extension,
  type SelectionRange,
  type StateEffect,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import type { FixRecord } from "../../generated/lexlab-web";
import { MAX_SOURCE_BYTES } from "../limits";
import { attach, baseExtensions, wipesText } from "./base";
import { type Colours, highlight, type Mark } from "./highlight";
import { pointing } from "./keys";
import { inScanOrder } from "./scan-order";

/** CodeMirror scrolls all that is around it too. That must not take the user away from the table or a panel. */
function holdSurroundings(view: EditorView): false {
  for (let around = view.dom.parentElement; around && !view.hasFocus; around = around.parentElement) {
    const [element, top] = [around, around.scrollTop];
    queueMicrotask(() => element.scrollTo({ top }));
  }
  return false;
}

/** Far faster on a long text than joining the editor's lines again. */
function edited(text: string, { changes }: Transaction): string {
  let [result, copied] = ["", 0];
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    result += text.slice(copied, from) + inserted.toString();
    copied = to;
  });
  return result + text.slice(copied);
}

/** What the editor asks of the page around it, and what it tells. */
export interface EditorHost {
  colours: Colours;
  settings(): { isReadOnly: boolean; label: string; placeholder: string };
  onTooLarge(): void;
  /** One stroke is about to take away most of the text. */
  onWipe(): void;
  /** Comes before the new text is drawn. */
  onEdit(text: string, isTyped: boolean): void;
  /** The caret or the text has changed. */
  onCaret(selection: SelectionRange): void;
  /** The whole text was replaced. */
  onLoad(): void;
}

/** The editor of the source. It holds the text and its history, and needs neither the engine nor a view to do so. */
export class CodeEditor {
  text: string;
  private state: EditorState;
  private view: EditorView | undefined;
  /** Noted while scrolling, since a view that has left the document has forgotten it. */
  private scroll: StateEffect<unknown> | undefined;
  private readonly settings = new Compartment();
  private settingsKey = "";
  private marks: Mark[] = [];

  constructor(
    private readonly host: EditorHost,
    source: string,
    caret = 0,
  ) {
    const extensions = [
      baseExtensions(MAX_SOURCE_BYTES, host.onTooLarge),
      highlight(host.colours, () => this.marks),
      inScanOrder(host.colours.between),
      EditorView.scrollHandler.of(holdSurroundings),
      this.settings.of(this.currentSettings()),
    ];
    const state = EditorState.create({ doc: source, extensions });
    this.text = state.doc.toString();
    this.state = state.update({ selection: { anchor: Math.min(caret, state.doc.length) } }).state;
  }

  get selection(): SelectionRange {
    return this.state.selection.main;
  }

  get lineCount(): number {
    return this.state.doc.lines;
  }

  /** Shows the editor. The result takes the view down again. */
  attach(parent: HTMLElement): () => void {
    const view = new EditorView({
      state: this.state,
      dispatchTransactions: (transactions) => this.apply(transactions),
      ...(this.scroll && { scrollTo: this.scroll }),
    });
    view.scrollDOM.addEventListener("scroll", () => {
      this.scroll = view.scrollSnapshot();
    });
    this.view = view;
    attach(view, parent);
    return () => {
      view.destroy();
      this.view = undefined;
    };
  }

  /** Redraws after a change outside the editor. */
  refresh(): void {
    const key = JSON.stringify(this.host.settings());
    this.dispatch(
      key === this.settingsKey ? {} : { effects: this.settings.reconfigure(this.currentSettings()) },
    );
    this.settingsKey = key;
  }

  /** Replaces the whole text. */
  load(text: string, isUndoable = true): void {
    const annotations = isUndoable ? isolateHistory.of("full") : Transaction.addToHistory.of(false);
    const changes = { from: 0, to: this.state.doc.length, insert: text };
    this.dispatch({
      changes,
      annotations,
      selection: { anchor: 0 },
      effects: EditorView.scrollIntoView(0),
    });
    this.host.onLoad();
    this.refresh();
  }

  replace({ start, end, text }: FixRecord, goesThere: boolean): void {
    const changes = { from: start, to: end, insert: text };
    this.dispatch({ changes, annotations: isolateHistory.of("full") });
    if (goesThere) this.select(start, start + text.length, true);
    else this.view?.focus();
  }

  select(start: number, end: number, takesFocus: boolean): void {
    const { length } = this.state.doc;
    const [anchor, head] = [Math.min(start, length), Math.min(end, length)];
    this.dispatch({
      selection: { anchor, head },
      annotations: pointing.of(true),
      effects: EditorView.scrollIntoView(anchor, { yMargin: 24 }),
    });
    if (takesFocus) this.view?.focus();
  }

  /** Brings the editor onto the screen, which on a phone it may have left. */
  reveal(): void {
    this.view?.dom.scrollIntoView({ block: "nearest" });
  }

  setMarks(marks: Mark[]): void {
    this.marks = marks;
    this.refresh();
  }

  private currentSettings(): Extension {
    const settings = this.host.settings();
    return [
      EditorState.readOnly.of(settings.isReadOnly),
      EditorView.contentAttributes.of({ "aria-label": settings.label }),
      placeholder(settings.placeholder),
    ];
  }

  private dispatch(spec: TransactionSpec): void {
    this.apply([this.state.update(spec)]);
  }

  /** The tokens are made before the view updates, so that text and colours are never a frame apart. */
  private apply(transactions: readonly Transaction[]): void {
    const state = transactions.at(-1)?.state ?? this.state;
    const isEdit = transactions.some((transaction) => transaction.docChanged);
    if (isEdit) {
      if (transactions.some(wipesText)) this.host.onWipe();
      this.text = transactions.reduce(edited, this.text);
      const isTyped = transactions.some((transaction) => transaction.annotation(Transaction.userEvent));
      this.host.onEdit(this.text, isTyped);
    }
    if (isEdit || transactions.some((transaction) => transaction.selection)) {
      this.host.onCaret(state.selection.main);
    }
    this.state = state;
    this.view?.update(transactions);
  }
}
