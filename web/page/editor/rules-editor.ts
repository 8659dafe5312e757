// A part of its own, with its own copy of CodeMirror. A shared one would bring its tooltips into every first visit.
import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, placeholder, tooltips, type ViewUpdate } from "@codemirror/view";
import type { Coloured, Help, Mistake, Severity, Span } from "../../generated/lexlab-web";
import { MAX_DIALECT_BYTES } from "../limits";
import { attach, baseExtensions, wipesText } from "./base";
import { pointing } from "./keys";
import { chosenRule, coloured, colours, linesOf, ruleColours } from "./rule-colours";
import { type Completer, helpOfOption, ruleCompletion } from "./rule-completion";

export { lineOfHelp } from "./key-help";

export interface Labels {
  editor: string;
  placeholder: string;
  completions: string;
}

/** What the editor asks of the panel around it, and what it tells. */
export interface RulesHost {
  isReadOnly: boolean;
  complete: Completer;
  onTooLarge(): void;
  /** `wipes` tells whether one stroke took away most of the file. */
  onEdit(file: string, wipes: boolean): void;
  /** The user has moved the caret, typed or come back. `option` is the help for what completion offers there. */
  onCaret(caret: number, option: Help | undefined): void;
}

function labelled(labels: Labels): Extension {
  return [
    EditorView.contentAttributes.of({ "aria-label": labels.editor }),
    EditorState.phrases.of({ Completions: labels.completions }),
    placeholder(labels.placeholder),
  ];
}

/** The editor of a file of rules. A place that it is given must be one in its present `text`. */
export class RulesEditor {
  text: string;
  private readonly view: EditorView;
  private readonly labels = new Compartment();
  /** A finding that appears below takes its room from the editor, and must not cover the line that is being typed. */
  private readonly resizes = new ResizeObserver(() => {
    if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
  });

  constructor(
    parent: HTMLElement,
    file: string,
    private readonly host: RulesHost,
  ) {
    this.view = new EditorView({
      doc: file,
      extensions: [
        baseExtensions(MAX_DIALECT_BYTES, host.onTooLarge),
        EditorView.lineWrapping,
        EditorState.readOnly.of(host.isReadOnly),
        this.labels.of([]),
        ruleColours,
        ruleCompletion(host.complete),
        lintGutter(),
        // The panel cuts off what reaches past the editor.
        tooltips({ position: "absolute", tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
        EditorView.updateListener.of((update) => this.report(update)),
      ],
    });
    this.text = this.view.state.doc.toString();
    attach(this.view, parent);
    this.resizes.observe(parent);
  }

  setLabels(labels: Labels): void {
    this.view.dispatch({ effects: this.labels.reconfigure(labelled(labels)) });
  }

  setColours(parts: Coloured[]): void {
    this.view.dispatch({ effects: colours.set(coloured(parts, this.text.length)) });
  }

  /** Underlines them, and puts a sign for each into the margin. */
  setFindings(mistakes: Mistake[], severity: Severity): void {
    const finding = ({ start, end, message, help }: Mistake): Diagnostic => ({
      // A mistake between two characters, such as a missing value, marks the one before it.
      from: start === end ? Math.max(0, end - 1) : start,
      to: Math.min(Math.max(1, end), this.text.length),
      severity,
      markClass: `underline-${severity}`,
      message: `${message} ${help ?? ""}`.replaceAll("`", ""),
    });
    this.view.dispatch(setDiagnostics(this.view.state, mistakes.map(finding)));
  }

  /** Marks a rule and scrolls to it, or takes the mark away. The caret stays where it is. */
  showRule(span: Span | undefined): void {
    const { view } = this;
    view.dispatch({ effects: chosenRule.set(span ? linesOf(span, view.state.doc) : Decoration.none) });
    if (!span) return;
    // CodeMirror's own scrolling would move the page too, away from the token that was chosen.
    view.requestMeasure({
      read: () => {
        const within = (at: number): number => Math.min(at, view.state.doc.length);
        const [{ top }, { bottom }] = [
          view.lineBlockAt(within(span.start)),
          view.lineBlockAt(within(span.end)),
        ];
        const { scrollTop, clientHeight } = view.scrollDOM;
        const isInView = top >= scrollTop && bottom + view.defaultLineHeight <= scrollTop + clientHeight;
        return isInView ? scrollTop : top - Math.max(0, (clientHeight - (bottom - top)) / 2);
      },
      write: (top) => view.scrollDOM.scrollTo({ top }),
    });
  }

  /** Puts `insert` in place of the text from `from` on, as one step of the history. */
  replaceEnd(from: number, insert: string): void {
    const changes = { from, to: this.text.length, insert };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  select(start: number, end: number): void {
    const { length } = this.text;
    this.view.dispatch({
      selection: { anchor: Math.min(start, length), head: Math.min(end, length) },
      annotations: pointing.of(true),
      scrollIntoView: true,
    });
    this.view.focus();
  }

  destroy(): void {
    this.resizes.disconnect();
    this.view.destroy();
  }

  private report(update: ViewUpdate): void {
    const { state, startState, docChanged, transactions } = update;
    if (docChanged) {
      this.text = state.doc.toString();
      this.host.onEdit(this.text, transactions.some(wipesText));
    }
    const option = helpOfOption(state);
    const hasComeBack = update.focusChanged && this.view.hasFocus;
    if (docChanged || update.selectionSet || hasComeBack || option !== helpOfOption(startState))
      this.host.onCaret(state.selection.main.head, option);
  }
}
