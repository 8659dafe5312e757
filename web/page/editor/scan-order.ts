// A browser lays out all that stands between two words of Hebrew or Arabic from right to left, quotes and commas
// too. So each token with such letters is isolated: it reads in its own way, and the line stays in scan order.
import type { Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, Direction, EditorView } from "@codemirror/view";
import type { Mark } from "./highlight";

/** The blocks that Unicode keeps for scripts that run from right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const isolate = Decoration.mark({ attributes: { dir: "ltr" }, bidiIsolate: Direction.LTR });

export function inScanOrder(marksBetween: (from: number, to: number, view: EditorView) => Mark[]): Extension {
  const isolates = (view: EditorView): DecorationSet => {
    const isMixed = ({ from, to }: { from: number; to: number }): boolean =>
      RIGHT_TO_LEFT.test(view.state.sliceDoc(from, to));
    const marks = view.visibleRanges.filter(isMixed).flatMap(({ from, to }) => marksBetween(from, to, view));
    const tokens = marks.filter((mark) => mark.class.startsWith("token") && isMixed(mark));
    return Decoration.set(
      tokens.map(({ from, to }) => isolate.range(from, to)),
      true,
    );
  };
  // The first is for the browser, and the second for the caret.
  return [EditorView.outerDecorations.of(isolates), EditorView.bidiIsolatedRanges.of(isolates)];
}
