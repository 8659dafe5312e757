import type { Extension, Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { Result } from "../state/result";
import type { Session } from "../state/session";

/** A stretch of the source with a class, such as the character that the scanner is reading. */
export interface Mark {
  from: number;
  to: number;
  class: string;
}

const byClass = new Map<string, Decoration>();

function styled(name: string): Decoration {
  const decoration = byClass.get(name) ?? Decoration.mark({ class: name });
  byClass.set(name, decoration);
  return decoration;
}

function visibleMarks(view: EditorView, session: Session, result: Result): Mark[] {
  const marks: Mark[] = [];
  for (const { from, to } of view.visibleRanges) {
    const add = (start = 0, end = 0, name = ""): number =>
      marks.push({ from: Math.max(start, from), to: Math.min(end, to), class: name });
    const spans = result.analysis.spans(from, to);
    const first = result.analysis.tokenAt(from);
    for (let at = 0; at < spans.length; at += 3) {
      const category = result.rules[spans[at + 2] ?? 0]?.category;
      const chosen =
        first + at / 3 === session.chosen && (category !== "whitespace" || session.filter.trivia);
      if (category !== "whitespace" || chosen)
        add(spans[at], spans[at + 1], `token ${category}${chosen ? " chosen" : ""}`);
    }
    const problems = result.analysis.marks(from, to);
    for (let at = 0; at < problems.length; at += 4) {
      add(problems[at], problems[at + 1], problems[at + 3] ? "underline-error" : "underline-warning");
    }
  }
  return marks;
}

export function decorations(marks: Mark[], length: number): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (const mark of marks) {
    if (mark.from < mark.to && mark.to <= length) ranges.push(styled(mark.class).range(mark.from, mark.to));
  }
  return Decoration.set(ranges, true);
}

/** Colours the visible text from the same tokens as the table. */
export function highlight(session: Session, extraMarks: () => Mark[]): Extension {
  const current = (view: EditorView): DecorationSet => {
    const { result } = session;
    const marks =
      result && !session.isConcealed ? session.guard(() => visibleMarks(view, session, result)) : [];
    return decorations([...(marks ?? []), ...extraMarks()], view.state.doc.length);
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
      const at = underlined ? view.posAtDOM(underlined) : 0;
      const index = underlined
        ? session.guard(() => session.result?.analysis.marks(at, at + 1).at(-2))
        : undefined;
      const problem =
        index === undefined
          ? undefined
          : session.result?.analysis.problems(index, index + 1, session.wording)[0];
      view.dom.title = problem?.message.replaceAll("`", "") ?? "";
    },
  });
  return [plugin, tooltips];
}
