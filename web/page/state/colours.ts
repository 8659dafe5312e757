// The editor's colours and underlines, from the same tokens as the table.
import type { Wording } from "../../generated/lexlab-web";
import type { Mark } from "../editor/highlight";
import type { Result } from "./result";
import type { Selection } from "./selection";

/** The chosen token is framed, but a blank only if the table has a row for it. */
export function marksBetween(
  result: Result,
  from: number,
  to: number,
  { token: chosen, rule }: Selection,
): Mark[] {
  const marks: Mark[] = [];
  const add = (start = 0, end = 0, name = ""): number =>
    marks.push({ from: Math.max(start, from), to: Math.min(end, to), class: name });
  const [spans, first] = [result.document.spans(from, to), result.document.tokenAt(from)];
  for (let at = 0; at < spans.length; at += 3) {
    const ruleNumber = spans[at + 2] ?? 0;
    const category = result.labels[ruleNumber]?.category;
    const isChosen = first + at / 3 === chosen;
    const frame = isChosen ? " chosen" : rule?.members[ruleNumber] ? " of-rule" : "";
    if (category !== "whitespace" || (isChosen ? result.document.rowOf(chosen) !== undefined : frame))
      add(spans[at], spans[at + 1], `token ${category}${frame}`);
  }
  const problems = result.document.marks(from, to);
  for (let at = 0; at < problems.length; at += 4) {
    add(problems[at], problems[at + 1], problems[at + 3] ? "underline-error" : "underline-warning");
  }
  return marks;
}

export function messageAt(result: Result, offset: number, wording: Wording): string | undefined {
  const index = result.document.marks(offset, offset + 1).at(-2);
  return index === undefined ? undefined : result.document.problems(index, index + 1, wording)[0]?.message;
}
