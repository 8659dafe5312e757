import type { Document, ReferenceRule, Wording } from "../../generated/lexlab-web";
import type { Result, Token } from "../entries/lexlab-types";

export function isTrivia(rule: ReferenceRule): boolean {
  return rule.category === "comment" || rule.category === "whitespace";
}

/** The public result, with an object for each token. `web/src/packed.rs` gives the layout of the numbers. */
export function toObjects(
  analysis: Document,
  source: string,
  rules: ReferenceRule[],
  trivia: boolean,
  wording: Wording,
): Result {
  const values = [""];
  const listed = rules.map((rule) => (trivia || !isTrivia(rule) ? rule : null));
  const tokens: Token[] = [];
  let start = source.startsWith("\uFEFF") ? 1 : 0;
  let line = 1;
  let column = 1;
  const add = (numbers: Uint32Array): void => {
    for (let at = 0; at < numbers.length; at += 5) {
      const rule = listed[numbers[at] as number];
      const end = numbers[at + 2] as number;
      const endLine = numbers[at + 3] as number;
      const endColumn = numbers[at + 4] as number;
      if (rule) {
        const { kind, category } = rule;
        const text = source.slice(start, end);
        const valueIndex = numbers[at + 1] as number;
        tokens.push(
          valueIndex === 0
            ? { kind, category, text, line, column, endLine, endColumn, start, end }
            : {
                kind,
                category,
                text,
                value: values[valueIndex] as string,
                line,
                column,
                endLine,
                endColumn,
                start,
                end,
              },
        );
      }
      start = end;
      line = endLine;
      column = endColumn;
    }
  };
  analysis.pour({ value: (text) => values.push(text), tokens: add });
  return { tokens, diagnostics: analysis.problems(0, 2 ** 31, wording) };
}
