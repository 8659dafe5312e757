import type { Extension, Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";

/** A stretch of the source with a class, such as the character that the scanner is reading. */
export interface Mark {
  from: number;
  to: number;
  class: string;
}

/** Where the editor's colours come from. */
export interface Colours {
  /** They are while a student predicts the tokens. */
  areHidden(): boolean;
  between(from: number, to: number): Mark[];
  /** The message of the problem that starts there. */
  messageAt(offset: number): string | undefined;
}

const byClass = new Map<string, Decoration>();

function styled(name: string): Decoration {
  const decoration = byClass.get(name) ?? Decoration.mark({ class: name });
  byClass.set(name, decoration);
  return decoration;
}

export function decorations(marks: Mark[], length: number): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (const mark of marks) {
    if (mark.from < mark.to && mark.to <= length) ranges.push(styled(mark.class).range(mark.from, mark.to));
  }
  return Decoration.set(ranges, true);
}

/** Colours the visible text from the same tokens as the table. */
export function highlight(colours: Colours, extraMarks: () => Mark[]): Extension {
  const current = (view: EditorView): DecorationSet => {
    const ranges = colours.areHidden() ? [] : view.visibleRanges;
    const marks = ranges.flatMap(({ from, to }) => colours.between(from, to));
    return decorations([...marks, ...extraMarks()], view.state.doc.length);
  };
  const plugin = ViewPlugin.define(
    (view) => ({
      set: current(view),
      update(update): void {
        if (update.transactions.length > 0 || update.viewportChanged) this.set = current(view);
      },
    }),
    { decorations: (value) => value.set },
  );
  // On hover, the message of the problem under the pointer.
  const tooltips = EditorView.domEventHandlers({
    mouseover({ target }, view): void {
      const underlined =
        target instanceof Element ? target.closest<HTMLElement>("[class^=underline-]") : null;
      const message = underlined ? colours.messageAt(view.posAtDOM(underlined)) : undefined;
      view.dom.title = message?.replaceAll("`", "") ?? "";
    },
  });
  return [plugin, tooltips];
}
