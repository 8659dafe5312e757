// The editor's colours and underlines, from the same tokens as the table.
import type { Wording } from "../../generated/lexlab-web";
import type { Mark } from "../editor/highlight";
import type { Result } from "./result";

/** `chosen` is the token to frame. A blank is framed only if the table has a row for it. */
export function marksBetween(result: Result, from: number, to: number, chosen: number | null): Mark[] {
  const marks: Mark[] = [];
  const add = (start = 0, end = 0, name = ""): number =>
    marks.push({ from: Math.max(start, from), to: Math.min(end, to), class: name });
  const [spans, first] = [result.document.spans(from, to), result.document.tokenAt(from)];
  for (let at = 0; at < spans.length; at += 3) {
    const category = result.labels[spans[at + 2] ?? 0]?.category;
    const isChosen = first + at / 3 === chosen;
    if (category !== "whitespace" || (isChosen && result.document.rowOf(chosen) !== undefined))
      add(spans[at], spans[at + 1], `token ${category}${isChosen ? " chosen" : ""}`);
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
