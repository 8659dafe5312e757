import type { Document, ReferenceRule, Wording } from "../../generated/lexlab-web";
import type { Result, Token } from "../entries/lexlab-types";

export function isTrivia(rule: ReferenceRule): boolean {
  return rule.category === "comment" || rule.category === "whitespace";
}

/** Makes an object of each token that the engine pours out. `web/src/packed.rs` gives the layout. */
class Collector {
  readonly tokens: Token[];
  private filled = 0;
  private readonly values = [""];

  constructor(
    private readonly source: string,
    private readonly rules: ReferenceRule[],
    count: number,
  ) {
    this.tokens = new Array(count);
  }

  take(numbers: Uint32Array, newValues: string, lengths: Uint32Array): void {
    const { source, rules, tokens, values } = this;
    let from = 0;
    for (const length of lengths) {
      values.push(newValues.slice(from, from + length));
      from += length;
    }
    for (let at = 0; at < numbers.length; at += 8) {
      const { kind, category } = rules[numbers[at] as number] as ReferenceRule;
      const valueNumber = numbers[at + 1] as number;
      const start = numbers[at + 2] as number;
      const line = numbers[at + 3] as number;
      const column = numbers[at + 4] as number;
      const end = numbers[at + 5] as number;
      const endLine = numbers[at + 6] as number;
      const endColumn = numbers[at + 7] as number;
      const text = source.slice(start, end);
      const value = values[valueNumber] as string;
      tokens[this.filled++] =
        valueNumber === 0
          ? { kind, category, text, line, column, endLine, endColumn, start, end }
          : { kind, category, text, value, line, column, endLine, endColumn, start, end };
    }
  }
}

/** The public result, with an object for each token. */
export function toObjects(
  analysis: Document,
  source: string,
  rules: ReferenceRule[],
  trivia: boolean,
  wording: Wording,
): Result {
  const listed = Uint8Array.from(rules, (rule) => Number(trivia || !isTrivia(rule)));
  const all = new Uint8Array(rules.length).fill(1);
  const collector = new Collector(source, rules, analysis.filter(listed, all, all, ""));
  analysis.pour(collector);
  return { tokens: collector.tokens, diagnostics: analysis.problems(0, 2 ** 31, wording) };
}
