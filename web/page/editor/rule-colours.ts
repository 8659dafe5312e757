// The colours of a file of rules, and the mark on the rule of the chosen token.
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Coloured, Span, Style } from "../../generated/lexlab-web";
import { decorations, type Mark } from "./highlight";
import { inScanOrder } from "./scan-order";

/** The categories' colours are known to part well, so the styles borrow them. */
const CATEGORIES: Record<Style, string> = {
  header: "keyword",
  key: "identifier",
  constant: "number",
  text: "string",
  comment: "comment",
  class: "number",
  name: "keyword",
  operator: "operator",
};

/** Marks that are set from outside, and that move with the text until they are set again. */
export class Layer {
  private readonly replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(marks: DecorationSet): StateEffect<DecorationSet> {
    return this.replace.of(marks);
  }
}

export const colours = new Layer();
export const chosenRule = new Layer();

export function coloured(parts: Coloured[], length: number): DecorationSet {
  const mark = ({ span, style }: Coloured): Mark => ({
    from: span.start,
    to: span.end,
    class: `token ${CATEGORIES[style]}`,
  });
  return decorations(parts.map(mark), length);
}

const chosenLine = Decoration.line({ class: "chosen-rule" });

export function linesOf({ start, end }: Span, text: Text): DecorationSet {
  const [first, last] = [text.lineAt(start).number, text.lineAt(Math.max(start, end - 1)).number];
  const lines = Array.from({ length: last - first + 1 }, (_, index) => text.line(first + index));
  return Decoration.set(lines.map(({ from }) => chosenLine.range(from)));
}

function coloursBetween(start: number, end: number, { state }: EditorView): Mark[] {
  const marks: Mark[] = [];
  state.field(colours.field).between(start, end, (from, to, { spec }) => {
    marks.push({ from, to, class: spec.class });
  });
  return marks;
}

export const ruleColours: Extension = [colours.field, chosenRule.field, inScanOrder(coloursBetween)];
